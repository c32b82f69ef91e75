import './actions.ts';
import './lender.ts';
import './list.ts';
import './template.ts';
