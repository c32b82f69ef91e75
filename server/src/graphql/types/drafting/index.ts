import './drafting.ts';
import './reveal.ts';
