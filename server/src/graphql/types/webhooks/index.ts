import './delivery.ts';
import './delivery-actions.ts';
import './endpoint.ts';
import './endpoint-actions.ts';
