import './terms-input.ts';
