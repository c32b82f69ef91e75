import './application-reveal.ts';
