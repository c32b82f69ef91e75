CREATE TABLE "backtest_upload_chunks" (
	"upload_id" uuid NOT NULL,
	"number" integer NOT NULL,
	"encrypted" "bytea" NOT NULL,
	CONSTRAINT "backtest_upload_chunks_upload_id_number_pk" PRIMARY KEY("upload_id","number")
);
--> statement-breakpoint
CREATE TABLE "backtest_uploads" (
	"id" uuid PRIMARY KEY NOT NULL,
	"owner_id" uuid NOT NULL,
	"size_bytes" integer,
	"expires_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "backtests" (
	"id" uuid PRIMARY KEY NOT NULL,
	"product_key" text NOT NULL,
	"source" text NOT NULL,
	"hash" text NOT NULL,
	"baseline_version_id" uuid,
	"upload_id" uuid,
	"file_options" jsonb,
	"period_from" timestamp (3) with time zone,
	"period_before" timestamp (3) with time zone,
	"status" text NOT NULL,
	"lease_id" uuid,
	"lease_until" timestamp (3) with time zone,
	"attempts" integer DEFAULT 0 NOT NULL,
	"rows_done" integer DEFAULT 0 NOT NULL,
	"rows_total" integer,
	"report" jsonb,
	"fair_lending" jsonb,
	"error" text,
	"created_by" uuid NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"ended_at" timestamp (3) with time zone
);
--> statement-breakpoint
ALTER TABLE "backtest_upload_chunks" ADD CONSTRAINT "backtest_upload_chunks_upload_id_backtest_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."backtest_uploads"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "backtest_uploads" ADD CONSTRAINT "backtest_uploads_owner_id_principals_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "backtests" ADD CONSTRAINT "backtests_baseline_version_id_policy_versions_id_fk" FOREIGN KEY ("baseline_version_id") REFERENCES "public"."policy_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "backtests" ADD CONSTRAINT "backtests_created_by_principals_id_fk" FOREIGN KEY ("created_by") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "backtests_by_product" ON "backtests" USING btree ("product_key","created_at","id");--> statement-breakpoint
CREATE INDEX "backtests_by_hash" ON "backtests" USING btree ("hash","created_at","id");--> statement-breakpoint
CREATE INDEX "backtests_open" ON "backtests" USING btree ("created_at") WHERE "backtests"."ended_at" is null;