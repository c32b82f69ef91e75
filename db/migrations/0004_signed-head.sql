CREATE TABLE "audit_head" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"note" text NOT NULL,
	"verifier_key" text NOT NULL,
	CONSTRAINT "audit_head_one_row" CHECK ("audit_head"."id")
);
