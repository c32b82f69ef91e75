import './check.ts';
import './draft.ts';
import './draft-actions.ts';
import './shadow.ts';
import './simulation.ts';
