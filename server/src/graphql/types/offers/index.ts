import './offer.ts';
import './review.ts';
