-- Training progress as schema 1 stores it. Every later version must open this; never edit it.
PRAGMA user_version = 1;
CREATE TABLE attempts (
    id INTEGER PRIMARY KEY, learner TEXT NOT NULL, topic TEXT NOT NULL, exercise TEXT NOT NULL,
    correct INTEGER NOT NULL, hints INTEGER NOT NULL, mistake TEXT, at TEXT NOT NULL);
INSERT INTO attempts VALUES (1, 'first', 'levels', 'sum_of_levels', 0, 1, 'levels_added_arithmetically', '2026-12-20T09:00:00+00:00');
INSERT INTO attempts VALUES (2, 'second', 'levels', 'sum_of_levels', 1, 0, NULL, '2026-12-20T09:01:00+00:00');
INSERT INTO attempts VALUES (3, 'first', 'levels', 'sum_of_paths', 1, 0, NULL, '2026-12-20T09:02:00+00:00');
