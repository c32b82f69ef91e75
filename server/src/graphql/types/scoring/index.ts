import './call.ts';
