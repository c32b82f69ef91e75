import './case.ts';
import './claims.ts';
import './contest.ts';
import './field-version.ts';
import './note.ts';
import './resume.ts';
