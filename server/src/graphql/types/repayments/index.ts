import './actions.ts';
