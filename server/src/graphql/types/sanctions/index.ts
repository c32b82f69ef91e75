import './list.ts';
import './match.ts';
import './screening.ts';
