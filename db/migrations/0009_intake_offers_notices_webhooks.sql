CREATE TABLE "document_contents" (
	"id" uuid PRIMARY KEY NOT NULL,
	"file" "bytea" NOT NULL,
	"entries" "bytea"
);
--> statement-breakpoint
CREATE TABLE "documents" (
	"id" uuid PRIMARY KEY NOT NULL,
	"application_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"media_type" text NOT NULL,
	"size_bytes" integer NOT NULL,
	"identity" "bytea" NOT NULL,
	"attached_by" uuid NOT NULL,
	"is_internal" boolean NOT NULL,
	"attached_at" timestamp (3) with time zone NOT NULL,
	"status" text NOT NULL,
	"reading" "bytea",
	"attempts" integer DEFAULT 0 NOT NULL,
	"leased_until" timestamp (3) with time zone,
	"follow_up" jsonb
);
--> statement-breakpoint
CREATE TABLE "import_mappings" (
	"id" uuid PRIMARY KEY NOT NULL,
	"partner_id" uuid,
	"name" text NOT NULL,
	"product_key" text NOT NULL,
	"options" "bytea" NOT NULL,
	"saved_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "import_mappings_name" UNIQUE NULLS NOT DISTINCT("partner_id","name")
);
--> statement-breakpoint
CREATE TABLE "import_results" (
	"import_id" uuid NOT NULL,
	"rows_before" integer NOT NULL,
	"encrypted" "bytea" NOT NULL,
	CONSTRAINT "import_results_import_id_rows_before_pk" PRIMARY KEY("import_id","rows_before")
);
--> statement-breakpoint
CREATE TABLE "imports" (
	"id" uuid PRIMARY KEY NOT NULL,
	"status" text NOT NULL,
	"lease_id" uuid,
	"lease_until" timestamp (3) with time zone,
	"attempts" integer DEFAULT 0 NOT NULL,
	"rows_done" integer DEFAULT 0 NOT NULL,
	"rows_total" integer,
	"created_by" uuid NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"ended_at" timestamp (3) with time zone,
	"product_key" text NOT NULL,
	"upload_id" uuid NOT NULL,
	"is_dry_run" boolean NOT NULL,
	"request" "bytea" NOT NULL,
	"tally" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "lender_details" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"details" jsonb NOT NULL,
	CONSTRAINT "lender_details_one_row" CHECK ("lender_details"."id")
);
--> statement-breakpoint
CREATE TABLE "notice_position" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"log_index" bigint NOT NULL,
	CONSTRAINT "notice_position_one_row" CHECK ("notice_position"."id")
);
--> statement-breakpoint
CREATE TABLE "notice_templates" (
	"kind" text PRIMARY KEY NOT NULL,
	"source" text,
	"version" integer NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "notices" (
	"id" uuid PRIMARY KEY NOT NULL,
	"application_id" uuid NOT NULL,
	"owner_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"event_id" uuid NOT NULL,
	"log_index" bigint NOT NULL,
	"issue_id" uuid,
	"due_at" timestamp (3) with time zone NOT NULL,
	"delivered_at" timestamp (3) with time zone,
	"delivery_method" text,
	"delivered_by" uuid,
	"not_needed_because" text,
	"email_at" timestamp (3) with time zone,
	"email_failures" integer DEFAULT 0 NOT NULL,
	"email_problem" text,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "offers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"status" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"answered_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "repayments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"application_id" uuid NOT NULL,
	"identity" "bytea" NOT NULL,
	"kind" text NOT NULL,
	"date" date NOT NULL,
	"amount" text,
	"days_late" integer,
	"recorded_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "segment_jobs" (
	"run_id" uuid PRIMARY KEY NOT NULL,
	"version" integer NOT NULL,
	"lane" text NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"ready_at" timestamp (3) with time zone NOT NULL,
	"deliveries" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sanctions_list_chunks" (
	"list_id" uuid NOT NULL,
	"number" integer NOT NULL,
	"encrypted" "bytea" NOT NULL,
	CONSTRAINT "sanctions_list_chunks_list_id_number_pk" PRIMARY KEY("list_id","number")
);
--> statement-breakpoint
CREATE TABLE "sanctions_lists" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"version" integer NOT NULL,
	"source" text NOT NULL,
	"status" text NOT NULL,
	"files" jsonb NOT NULL,
	"content_hash" text NOT NULL,
	"entry_count" integer NOT NULL,
	"alias_count" integer NOT NULL,
	"published_on" text,
	"loaded_by" uuid NOT NULL,
	"loaded_at" timestamp (3) with time zone NOT NULL,
	"ended_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "webhook_deliveries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"endpoint_id" uuid NOT NULL,
	"message_id" text NOT NULL,
	"type" text NOT NULL,
	"application_id" uuid,
	"body" text NOT NULL,
	"status" text NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"due_at" timestamp (3) with time zone DEFAULT now(),
	"claim" uuid,
	"attempts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhook_endpoints" (
	"id" uuid PRIMARY KEY NOT NULL,
	"owner_id" uuid NOT NULL,
	"url" text NOT NULL,
	"event_types" text[],
	"all_applications" boolean NOT NULL,
	"secrets" "bytea" NOT NULL,
	"overlap_ends_at" timestamp (3) with time zone,
	"position" bigint NOT NULL,
	"status" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "run_start_keys" (
	"owner_id" uuid NOT NULL,
	"key_hash" "bytea" NOT NULL,
	"body_hash" "bytea" NOT NULL,
	"run_id" uuid NOT NULL,
	CONSTRAINT "run_start_keys_owner_id_key_hash_pk" PRIMARY KEY("owner_id","key_hash")
);
--> statement-breakpoint
CREATE TABLE "workflow_revisions" (
	"revision" text PRIMARY KEY NOT NULL,
	"workflow" text NOT NULL,
	"outline" jsonb NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "backtests" ADD COLUMN "lower_is_safer" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "policy_drafts" ADD COLUMN "based_on" uuid;--> statement-breakpoint
ALTER TABLE "document_contents" ADD CONSTRAINT "document_contents_id_documents_id_fk" FOREIGN KEY ("id") REFERENCES "public"."documents"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_application_id_applications_id_fk" FOREIGN KEY ("application_id") REFERENCES "public"."applications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_attached_by_principals_id_fk" FOREIGN KEY ("attached_by") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "import_mappings" ADD CONSTRAINT "import_mappings_partner_id_principals_id_fk" FOREIGN KEY ("partner_id") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "import_results" ADD CONSTRAINT "import_results_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "public"."imports"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "imports" ADD CONSTRAINT "imports_created_by_principals_id_fk" FOREIGN KEY ("created_by") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "offers" ADD CONSTRAINT "offers_id_applications_id_fk" FOREIGN KEY ("id") REFERENCES "public"."applications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "repayments" ADD CONSTRAINT "repayments_application_id_applications_id_fk" FOREIGN KEY ("application_id") REFERENCES "public"."applications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sanctions_list_chunks" ADD CONSTRAINT "sanctions_list_chunks_list_id_sanctions_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "public"."sanctions_lists"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sanctions_lists" ADD CONSTRAINT "sanctions_lists_loaded_by_principals_id_fk" FOREIGN KEY ("loaded_by") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_endpoint_id_webhook_endpoints_id_fk" FOREIGN KEY ("endpoint_id") REFERENCES "public"."webhook_endpoints"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_endpoints" ADD CONSTRAINT "webhook_endpoints_owner_id_principals_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "run_start_keys" ADD CONSTRAINT "run_start_keys_owner_id_principals_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "run_start_keys" ADD CONSTRAINT "run_start_keys_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."runs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "documents_by_application" ON "documents" USING btree ("application_id");--> statement-breakpoint
CREATE INDEX "documents_to_read" ON "documents" USING btree ("attached_at") WHERE "documents"."status" = 'READING';--> statement-breakpoint
CREATE INDEX "documents_to_follow_up" ON "documents" USING btree ("attached_at") WHERE "documents"."follow_up" is not null;--> statement-breakpoint
CREATE INDEX "imports_by_owner" ON "imports" USING btree ("created_by","created_at","id");--> statement-breakpoint
CREATE INDEX "imports_open" ON "imports" USING btree ("created_at") WHERE "imports"."ended_at" is null;--> statement-breakpoint
CREATE INDEX "notices_by_application" ON "notices" USING btree ("application_id");--> statement-breakpoint
CREATE INDEX "notices_by_deadline" ON "notices" USING btree ("due_at","id");--> statement-breakpoint
CREATE INDEX "notices_by_owner" ON "notices" USING btree ("owner_id","due_at","id");--> statement-breakpoint
CREATE INDEX "notices_owed" ON "notices" USING btree ("due_at","id") WHERE "notices"."delivered_at" is null and "notices"."not_needed_because" is null;--> statement-breakpoint
CREATE INDEX "notices_to_email" ON "notices" USING btree ("email_at") WHERE "notices"."email_at" is not null;--> statement-breakpoint
CREATE INDEX "offers_open" ON "offers" USING btree ("expires_at") WHERE "offers"."status" = 'OPEN';--> statement-breakpoint
CREATE UNIQUE INDEX "repayments_identity" ON "repayments" USING btree ("application_id","identity");--> statement-breakpoint
CREATE INDEX "segment_jobs_due" ON "segment_jobs" USING btree ("lane","due_at");--> statement-breakpoint
CREATE UNIQUE INDEX "sanctions_lists_by_version" ON "sanctions_lists" USING btree ("name","version");--> statement-breakpoint
CREATE UNIQUE INDEX "sanctions_lists_live" ON "sanctions_lists" USING btree ("name") WHERE "sanctions_lists"."status" = 'LIVE';--> statement-breakpoint
CREATE INDEX "webhook_deliveries_by_endpoint" ON "webhook_deliveries" USING btree ("endpoint_id","created_at","id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_due" ON "webhook_deliveries" USING btree ("endpoint_id","due_at") WHERE "webhook_deliveries"."due_at" is not null;--> statement-breakpoint
CREATE INDEX "webhook_endpoints_by_owner" ON "webhook_endpoints" USING btree ("owner_id");--> statement-breakpoint
CREATE INDEX "run_start_keys_by_run" ON "run_start_keys" USING btree ("run_id");--> statement-breakpoint
ALTER TABLE "policy_drafts" ADD CONSTRAINT "policy_drafts_based_on_policy_versions_id_fk" FOREIGN KEY ("based_on") REFERENCES "public"."policy_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "applications_by_rare_outcome" ON "applications" USING btree ("outcome","created_at","id") WHERE "applications"."outcome" in ('COUNTEROFFERED', 'INCOMPLETE', 'WITHDRAWN');