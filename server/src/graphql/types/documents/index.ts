import './application.ts';
import './actions.ts';
