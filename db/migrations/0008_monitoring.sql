CREATE TABLE "alerts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"product_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"rule" text NOT NULL,
	"value" double precision NOT NULL,
	"baseline" double precision,
	"sample" integer NOT NULL,
	"baseline_sample" integer NOT NULL,
	"latest_value" double precision NOT NULL,
	"measured_at" timestamp (3) with time zone NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"cleared_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "monitoring_counts" (
	"grain" text NOT NULL,
	"measure" text NOT NULL,
	"bucket" timestamp (3) with time zone NOT NULL,
	"slice_id" integer NOT NULL,
	"key" text NOT NULL,
	"bin" integer NOT NULL,
	"count" integer NOT NULL,
	CONSTRAINT "monitoring_counts_cell" PRIMARY KEY("grain","measure","bucket","slice_id","key","bin")
);
--> statement-breakpoint
CREATE TABLE "monitoring_position" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"log_index" bigint NOT NULL,
	CONSTRAINT "monitoring_position_one_row" CHECK ("monitoring_position"."id")
);
--> statement-breakpoint
CREATE TABLE "monitoring_runs" (
	"id" uuid PRIMARY KEY NOT NULL,
	"progress" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "monitoring_slices" (
	"id" integer PRIMARY KEY NOT NULL,
	"product_id" uuid NOT NULL,
	"policy_version_id" uuid NOT NULL,
	"jurisdiction" text NOT NULL,
	"channel" text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX "alerts_open" ON "alerts" USING btree ("product_id","kind","rule") WHERE "alerts"."cleared_at" is null;--> statement-breakpoint
CREATE INDEX "alerts_by_time" ON "alerts" USING btree ("created_at","id");