import './application-reveal.ts';
import './erasure.ts';
