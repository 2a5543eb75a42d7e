import type pg from 'pg';
import type { Forms } from './forms.ts';
import type { EncodedResults, PendingMember } from './rows.ts';

/** What a set of results was computed under. */
export interface Conditions {
  projectId: string;
  basisVersion: number;
  engineVersion: string;
}

// These go straight to the pool: Prisma would parse and copy megabytes of JSON on the way.

const PENDING = `
  SELECT m.id AS "memberId", r.id AS "revisionId", r.definition::text, p.id AS "projectId",
         p.basis_version AS "basisVersion", p.engine_version AS "engineVersion", m.input_hash AS "inputHash",
         m.placement_hash AS "placementHash", placed.data AS placement
  FROM members m JOIN projects p ON p.id = m.project_id
  JOIN revisions r ON r.id = coalesce(m.input_revision_id, m.revision_id)
  LEFT JOIN placements placed ON (placed.project_id, placed.hash) = (p.id, m.placement_hash)
  WHERE m.id = ANY($1::uuid[]) AND m.archived_at IS NULL AND NOT m.awaits_analysis AND NOT EXISTS (
    SELECT FROM verifications v
    WHERE (v.revision_id, v.input_hash, v.placement_hash, v.engine_version) =
          (r.id, m.input_hash, m.placement_hash, p.engine_version)
      AND NOT (v.interrupted AND $2))
  ORDER BY m.position`;

// In one order, so that two workers with the same members cannot deadlock. A result whose forces are already
// forgotten could not be drawn again, and nothing waits for it.
const INSERT = `
  WITH given AS (
    SELECT * FROM ROWS FROM (json_to_recordset($5::json) AS (
      id uuid, "memberId" uuid, "revisionId" uuid, "inputHash" text, "resultHash" text,
      status member_status, utilisation float8, "loadUtilisation" float8, "checkedElsewhere" text[], limits json,
      "placementHash" text)) WITH ORDINALITY
  ), stored AS (
    INSERT INTO verifications (project_id, basis_version, engine_version, interrupted, id, member_id,
                               revision_id, input_hash, result_hash, status, utilisation, load_utilisation,
                               checked_elsewhere, limits, placement_hash)
    SELECT $1::uuid, $2::int, $3::text, $4::boolean, id, "memberId", "revisionId", "inputHash", "resultHash", status,
           utilisation, "loadUtilisation", "checkedElsewhere", limits, "placementHash"
    FROM given
    WHERE "placementHash" = '' OR (SELECT true FROM placements WHERE (project_id, hash) = ($1, "placementHash"))
    ORDER BY "revisionId"
    ON CONFLICT DO NOTHING RETURNING id, number
  )
  INSERT INTO check_results (verification_number, position, form_id, step_form_id, utilisation, demand, capacity,
                             status, numbers, step_numbers)
  SELECT number, position, ($6::int[])[form], ($7::int[])[step_form], c.utilisation, demand, capacity, c.status,
         decode(numbers, 'hex'), decode(step_numbers, 'hex')
  FROM unnest($8::int[], $9::int[], $10::int[], $11::int[], $12::float8[], $13::float8[], $14::float8[], $15::text[],
              $16::text[], $17::text[])
    AS c (verification, position, form, step_form, utilisation, demand, capacity, status, numbers, step_numbers)
  JOIN given ON ordinality = verification JOIN stored USING (id)
  ORDER BY number, position`;

const FORM_COLUMNS = {
  check_forms: {
    names: `check_id, category, unit, clause, subject, checked_elsewhere, combination, place, note, warning, governing`,
    values: `form ->> 0, form ->> 1, form ->> 2, form ->> 3, form ->> 4, (form ->> 5)::boolean, form ->> 6,
             form ->> 7, form ->> 8, form ->> 9, form ->> 10`,
    type: 'jsonb',
  },
  step_forms: { names: 'steps', values: 'form', type: 'text' },
};

/** Stores those that are new, each for good and whether or not a check comes to use it. */
async function formIds(pool: pg.Pool, table: keyof typeof FORM_COLUMNS, forms: Forms): Promise<number[]> {
  const { rows } = await pool.query<{ ids: (number | null)[] }>(
    `SELECT ARRAY(
       SELECT (SELECT id FROM ${table} WHERE hash = decode(hex, 'hex'))
       FROM unnest($1::text[]) WITH ORDINALITY AS given (hex, place) ORDER BY place) AS ids`,
    [forms.hashes],
  );
  const { ids } = rows[0]!;
  if (ids.every((id) => id !== null)) return ids;
  const { names, values, type } = FORM_COLUMNS[table];
  const isNew = (_: string, index: number): boolean => ids[index] === null;
  await pool.query(
    `INSERT INTO ${table} (hash, ${names})
     SELECT decode(hex, 'hex'), ${values} FROM unnest($1::text[], $2::${type}[]) AS given (hex, form)
     ORDER BY hex ON CONFLICT DO NOTHING`,
    [forms.hashes.filter(isNew), forms.texts.filter(isNew)],
  );
  return formIds(pool, table, forms);
}

/** Those of the members that no stored verification answers. One statement, so revisions and basis agree. */
export async function pendingMembers(
  pool: pg.Pool,
  ids: string[],
  retryInterrupted: boolean,
): Promise<(PendingMember & Conditions)[]> {
  return (await pool.query<PendingMember & Conditions>(PENDING, [ids, retryInterrupted])).rows;
}

/** Needs no lock: a verification stays true of its input, and one that is already stored is left as it is. */
export async function storeResults(
  pool: pg.Pool,
  { projectId, basisVersion, engineVersion }: Conditions,
  { verifications, checks, checkForms, stepForms }: EncodedResults,
  interrupted: boolean,
): Promise<void> {
  const ids = [await formIds(pool, 'check_forms', checkForms), await formIds(pool, 'step_forms', stepForms)];
  await pool.query(INSERT, [
    projectId,
    basisVersion,
    engineVersion,
    interrupted,
    verifications,
    ...ids,
    ...checks,
  ]);
}
