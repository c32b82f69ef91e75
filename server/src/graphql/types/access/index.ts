import './api-key.ts';
import './principal.ts';
