CREATE TABLE "disagreements" (
	"shadow_id" uuid NOT NULL,
	"id" uuid NOT NULL,
	"live" jsonb NOT NULL,
	"candidate" jsonb NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "disagreements_shadow_id_created_at_id_pk" PRIMARY KEY("shadow_id","created_at","id")
);
--> statement-breakpoint
CREATE TABLE "policy_drafts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"product" text NOT NULL,
	"source" text NOT NULL,
	"hash" text NOT NULL,
	"status" text NOT NULL,
	"authors" uuid[] NOT NULL,
	"approved_by" uuid,
	"approved_at" timestamp (3) with time zone,
	"approved_against" uuid,
	"published_as" uuid,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shadows" (
	"id" uuid PRIMARY KEY NOT NULL,
	"product_id" uuid NOT NULL,
	"draft_id" uuid NOT NULL,
	"source" text NOT NULL,
	"hash" text NOT NULL,
	"position" bigint NOT NULL,
	"compared" integer NOT NULL,
	"disagreed" integer NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"stopped_at" timestamp (3) with time zone
);
--> statement-breakpoint
ALTER TABLE "disagreements" ADD CONSTRAINT "disagreements_shadow_id_shadows_id_fk" FOREIGN KEY ("shadow_id") REFERENCES "public"."shadows"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "disagreements" ADD CONSTRAINT "disagreements_id_applications_id_fk" FOREIGN KEY ("id") REFERENCES "public"."applications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policy_drafts" ADD CONSTRAINT "policy_drafts_approved_by_principals_id_fk" FOREIGN KEY ("approved_by") REFERENCES "public"."principals"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policy_drafts" ADD CONSTRAINT "policy_drafts_approved_against_policy_versions_id_fk" FOREIGN KEY ("approved_against") REFERENCES "public"."policy_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "policy_drafts" ADD CONSTRAINT "policy_drafts_published_as_policy_versions_id_fk" FOREIGN KEY ("published_as") REFERENCES "public"."policy_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shadows" ADD CONSTRAINT "shadows_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shadows" ADD CONSTRAINT "shadows_draft_id_policy_drafts_id_fk" FOREIGN KEY ("draft_id") REFERENCES "public"."policy_drafts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "policy_drafts_by_time" ON "policy_drafts" USING btree ("created_at","id");--> statement-breakpoint
CREATE UNIQUE INDEX "shadows_running" ON "shadows" USING btree ("product_id") WHERE "shadows"."stopped_at" is null;--> statement-breakpoint
CREATE INDEX "shadows_by_draft" ON "shadows" USING btree ("draft_id");