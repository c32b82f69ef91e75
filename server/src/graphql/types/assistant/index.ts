import './summary.ts';
