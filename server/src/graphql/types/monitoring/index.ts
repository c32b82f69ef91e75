import './alert.ts';
import './overview.ts';
