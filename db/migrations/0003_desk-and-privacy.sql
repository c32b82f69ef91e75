CREATE TABLE "cases" (
	"id" uuid PRIMARY KEY NOT NULL,
	"node" text NOT NULL,
	"pause_id" uuid,
	"due_at" timestamp (3) with time zone NOT NULL,
	"escalated_at" timestamp (3) with time zone,
	"claimed_by" uuid,
	"claim_lapses_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "application_lookups" (
	"hash" "bytea" NOT NULL,
	"application_id" uuid NOT NULL,
	CONSTRAINT "application_lookups_application_id_hash_pk" PRIMARY KEY("application_id","hash")
);
--> statement-breakpoint
ALTER TABLE "api_keys" ADD COLUMN "person_id" uuid;--> statement-breakpoint
ALTER TABLE "api_keys" ADD COLUMN "expires_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "api_keys" ADD COLUMN "last_used_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "applications" ADD COLUMN "submitter_fields" "bytea";--> statement-breakpoint
ALTER TABLE "applications" ADD COLUMN "legal_hold_since" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "applications" ADD COLUMN "erased_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "cases" ADD CONSTRAINT "cases_id_runs_id_fk" FOREIGN KEY ("id") REFERENCES "public"."runs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cases" ADD CONSTRAINT "cases_claimed_by_principals_id_fk" FOREIGN KEY ("claimed_by") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "application_lookups" ADD CONSTRAINT "application_lookups_application_id_applications_id_fk" FOREIGN KEY ("application_id") REFERENCES "public"."applications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "cases_by_deadline" ON "cases" USING btree ("due_at","id");--> statement-breakpoint
CREATE INDEX "cases_claimed" ON "cases" USING btree ("claim_lapses_at") WHERE "cases"."claimed_by" is not null;--> statement-breakpoint
CREATE INDEX "application_lookups_by_hash" ON "application_lookups" USING btree ("hash");--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_person_id_principals_id_fk" FOREIGN KEY ("person_id") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;