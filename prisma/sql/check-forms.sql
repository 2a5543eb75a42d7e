ALTER TABLE check_results
  ADD CONSTRAINT check_results_known_status CHECK (status IN ('pass', 'fail', 'not-applicable', 'not-checked', 'error')),
  ADD CONSTRAINT check_results_pass_within_capacity CHECK (status <> 'pass' OR utilisation <= 1);

-- What a check refers to can never be deleted, so it is enough to look once, and to lock nothing.
CREATE FUNCTION refuse_stray_checks() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM (SELECT DISTINCT verification_number FROM added) used
    WHERE (SELECT number FROM verifications WHERE number = verification_number) IS NULL
    UNION ALL
    SELECT FROM (SELECT DISTINCT form_id, step_form_id FROM added) used
    WHERE (SELECT id FROM check_forms WHERE id = form_id) IS NULL
      OR (SELECT id FROM step_forms WHERE id = step_form_id) IS NULL)
  THEN
    RAISE foreign_key_violation USING MESSAGE = 'A check names a verification or a form that is not stored';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER check_results_references AFTER INSERT ON check_results REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_stray_checks();

CREATE TRIGGER check_results_immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON check_results
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewriting_history();
CREATE TRIGGER check_forms_immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON check_forms
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewriting_history();
CREATE TRIGGER step_forms_immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON step_forms
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewriting_history();

DO $$
BEGIN
  ALTER TABLE step_forms ALTER COLUMN steps SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
  NULL;
END $$;

-- A form is a string for format(). Its numbers are decimal text, two characters to a byte: in hexadecimal, a is the
-- point, b the minus sign, c ends a number and e starts an exponent; d and f stand for the check's demand and capacity.
CREATE FUNCTION filled_form(form text, numbers bytea, demand float8, capacity float8) RETURNS json
LANGUAGE sql STABLE PARALLEL SAFE AS $$
  SELECT CASE WHEN numbers = '' THEN format(form) WHEN form IS NOT NULL THEN
    format(form, VARIADIC string_to_array(
      replace(replace(replace(replace(encode(numbers, 'hex'), 'a', '.'), 'b', '-'),
        'f', coalesce(capacity::text, '')), 'd', coalesce(demand::text, '')), 'c'))
  END::json
$$;

-- A check that is already stored keeps its text whole, in forms with no blanks.
CREATE TEMPORARY TABLE hashed_checks ON COMMIT DROP AS
SELECT verification_id, position, sha256(convert_to(replace(steps::text, '%', '%%'), 'UTF8')) AS steps_hash,
       sha256(convert_to(
         ROW(check_id, category, unit, clause, subject, checked_elsewhere, combination, place, note, warning, governing)::text,
         'UTF8')) AS form_hash
FROM checks;
ANALYZE hashed_checks;

INSERT INTO check_forms
  (hash, check_id, category, unit, clause, subject, checked_elsewhere, combination, place, note, warning, governing)
SELECT form_hash, check_id, category, unit, clause, subject, checked_elsewhere, combination,
       replace(place::text, '%', '%%'), replace(note::text, '%', '%%'), replace(warning::text, '%', '%%'),
       replace(governing::text, '%', '%%')
FROM (SELECT DISTINCT ON (form_hash) * FROM hashed_checks) example JOIN checks USING (verification_id, position);

INSERT INTO step_forms (hash, steps)
SELECT steps_hash, replace(steps::text, '%', '%%')
FROM (SELECT DISTINCT ON (steps_hash) * FROM hashed_checks) example JOIN checks USING (verification_id, position);
ANALYZE check_forms, step_forms;

INSERT INTO check_results
  (verification_number, position, form_id, step_form_id, utilisation, demand, capacity, status, numbers, step_numbers)
SELECT v.number, position, f.id, s.id, c.utilisation, demand, capacity, c.status, '', ''
FROM checks c JOIN hashed_checks USING (verification_id, position) JOIN verifications v ON v.id = verification_id
JOIN check_forms f ON f.hash = form_hash JOIN step_forms s ON s.hash = steps_hash
ORDER BY v.number, position;
ANALYZE check_results;

-- The view takes the table's place, also in the grants and the views that an office has added.
CREATE TEMPORARY TABLE kept_on_checks ON COMMIT DROP AS
SELECT format('GRANT SELECT%s ON checks TO %s%s', columns,
              CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END,
              CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END) AS statement
FROM (
  SELECT '', relacl FROM pg_class WHERE oid = 'checks'::regclass
  UNION ALL
  SELECT format(' (%I)', attname), attacl FROM pg_attribute WHERE attrelid = 'checks'::regclass AND NOT attisdropped
) AS granted (columns, acl), aclexplode(acl)
WHERE privilege_type = 'SELECT' AND grantee <> grantor
UNION
SELECT format('CREATE OR REPLACE VIEW %s %s AS %s', reader.oid::regclass,
              'WITH (' || array_to_string(reloptions, ', ') || ')', pg_get_viewdef(reader.oid))
FROM pg_depend JOIN pg_rewrite ON (classid, objid) = ('pg_rewrite'::regclass, pg_rewrite.oid)
JOIN pg_class reader ON reader.oid = ev_class
WHERE (refclassid, refobjid) = ('pg_class'::regclass, 'checks'::regclass) AND relkind = 'v';

ALTER TABLE checks RENAME TO checks_before_upgrade;

-- Outer joins, so that a query pays only for the forms that it reads.
CREATE VIEW checks AS
SELECT v.id AS verification_id, r.position, f.check_id, f.category, r.status, r.utilisation, r.demand, r.capacity,
       f.unit, f.clause, f.combination,
       filled_form(f.place, r.numbers, r.demand, r.capacity) AS place,
       filled_form(f.note, r.numbers, r.demand, r.capacity) AS note,
       filled_form(f.warning, r.numbers, r.demand, r.capacity) AS warning,
       filled_form(s.steps, r.step_numbers, r.demand, r.capacity) AS steps,
       f.checked_elsewhere,
       filled_form(f.governing, r.numbers, r.demand, r.capacity) AS governing,
       f.subject
FROM verifications v JOIN check_results r ON r.verification_number = v.number
LEFT JOIN check_forms f ON f.id = r.form_id
LEFT JOIN step_forms s ON s.id = r.step_form_id;

DO $$
DECLARE
  each text;
BEGIN
  FOR each IN SELECT statement FROM kept_on_checks LOOP
    EXECUTE each;
  END LOOP;
END $$;

DROP TABLE checks_before_upgrade;
