import './application-changes.ts';
import './fields-schema.ts';
