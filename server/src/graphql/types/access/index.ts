import './api-key.ts';
import './api-key-actions.ts';
import './principal.ts';
import './principal-actions.ts';
import './self-service.ts';
