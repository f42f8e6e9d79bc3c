# What Flanke says about input that it cannot use. Each message names the fault and a remedy.
did_you_mean: {en: "Did you mean {names}?", de: "Meinten Sie {names}?"}
choose_from: {en: "Choose from: {names}.", de: "Möglich sind: {names}."}
none_defined: {en: "None is defined yet; add it first.", de: "Es ist noch keiner definiert; legen Sie ihn zuerst an."}

# Files
no_file: {en: "There is no such file. Check the path; `flanke init` writes a starter project.", de: "Diese Datei gibt es nicht. Prüfen Sie den Pfad; `flanke init` schreibt ein Startprojekt."}
is_folder: {en: "This is a folder. Name a file in it.", de: "Das ist ein Ordner. Nennen Sie eine Datei darin."}
unreadable: {en: "The file cannot be read ({reason}). Check the path and the permissions.", de: "Die Datei ist nicht lesbar ({reason}). Prüfen Sie Pfad und Zugriffsrechte."}
unwritable: {en: "The file cannot be written ({reason}). Check the folder and the permissions.", de: "Die Datei lässt sich nicht schreiben ({reason}). Prüfen Sie Ordner und Zugriffsrechte."}
exists: {en: "The file exists already and was left as it is. Choose another name, or add --force.", de: "Die Datei gibt es schon; sie bleibt unverändert. Wählen Sie einen anderen Namen oder ergänzen Sie --force."}
file_too_large: {en: "The file is larger than {limit} MB. Check that it is the right one.", de: "Die Datei ist größer als {limit} MB. Prüfen Sie, ob es die richtige ist."}
not_text: {en: "This is not a text file. Save it as plain text in UTF-8.", de: "Das ist keine Textdatei. Speichern Sie sie als reinen Text in UTF-8."}
mixed_encodings: {en: "This line is not in UTF-8, as the rest of the file is. Type its special characters again.", de: "Diese Zeile steht nicht in UTF-8 wie der Rest der Datei. Tippen Sie ihre Sonderzeichen neu."}
empty_file: {en: "The file is empty. `flanke init` writes a starter project.", de: "Die Datei ist leer. `flanke init` schreibt ein Startprojekt."}

# YAML
control_character: {en: "This line holds a control character. Delete it, or type the line again.", de: "Diese Zeile enthält ein Steuerzeichen. Löschen Sie es oder tippen Sie die Zeile neu."}
tab_indentation: {en: "This line is indented with a tab. Indent with spaces.", de: "Diese Zeile ist mit einem Tabulator eingerückt. Rücken Sie mit Leerzeichen ein."}
unclosed: {en: "A bracket or quotation mark opened here is not closed, or a comma inside it is missing. Complete it.", de: "Eine hier geöffnete Klammer oder ein Anführungszeichen wird nicht geschlossen, oder darin fehlt ein Komma. Ergänzen Sie es."}
yaml_syntax:
  en: "This is not valid YAML. Check the indentation and the space after each colon, and put text that holds `: ` in quotation marks."
  de: "Das ist kein gültiges YAML. Prüfen Sie die Einrückung und das Leerzeichen nach jedem Doppelpunkt, und setzen Sie Text mit `: ` in Anführungszeichen."
several_documents: {en: "A second document starts here. Remove the `---` line.", de: "Hier beginnt ein zweites Dokument. Entfernen Sie die Zeile `---`."}
too_deep: {en: "This is nested more than {limit} levels deep. Check the brackets and the indentation.", de: "Das ist mehr als {limit} Ebenen tief verschachtelt. Prüfen Sie Klammern und Einrückung."}
too_many_separators: {en: "The file has more than {limit} commas, colons and dashes. Split the project.", de: "Die Datei hat mehr als {limit} Kommas, Doppelpunkte und Striche. Teilen Sie das Projekt."}
too_many_rooms: {en: "The file has more than {limit} rooms. Split the project.", de: "Die Datei hat mehr als {limit} Räume. Teilen Sie das Projekt."}
too_many_values: {en: "The aliases in the file stand for more than {limit} values. Use fewer.", de: "Die Aliase der Datei stehen für mehr als {limit} Werte. Verwenden Sie weniger."}
unknown_anchor: {en: "*{name} refers to nothing above it. Define &{name} first, or put the text in quotation marks.", de: "*{name} verweist auf nichts weiter oben. Definieren Sie zuerst &{name} oder setzen Sie den Text in Anführungszeichen."}
key_not_a_name: {en: "A key must be a plain name. Check the brackets here.", de: "Ein Schlüssel muss ein einfacher Name sein. Prüfen Sie hier die Klammern."}
duplicate: {en: "`{name}` is already given in line {line}. Remove or rename one of the two.", de: "`{name}` steht schon in Zeile {line}. Entfernen Sie einen der beiden Einträge oder benennen Sie ihn um."}

# Keys and values
expected_mapping: {en: "`{name}` needs keys with values. Write them as `key: value`.", de: "`{name}` braucht Schlüssel mit Werten. Schreiben Sie sie als `schluessel: wert`."}
expected_list: {en: "`{name}` needs a list. Write it as [first, second].", de: "`{name}` braucht eine Liste. Schreiben Sie sie als [erster, zweiter]."}
expected_value: {en: "`{name}` needs a single value. Write it after the colon, without brackets.", de: "`{name}` braucht einen einzelnen Wert. Schreiben Sie ihn ohne Klammern hinter den Doppelpunkt."}
expected_number: {en: "`{name}` needs a number, not `{value}`. Write it like 12.5.", de: "`{name}` braucht eine Zahl, nicht `{value}`. Schreiben Sie sie wie 12,5."}
expected_flag: {en: "`{name}` cannot be `{value}`. Write true or false.", de: "`{name}` kann nicht `{value}` sein. Schreiben Sie true oder false."}
empty_list: {en: "The list `{name}` is empty. Fill it, or leave the key out.", de: "Die Liste `{name}` ist leer. Füllen Sie sie oder lassen Sie den Schlüssel weg."}
repeated_item: {en: "`{name}` lists something twice. Remove the repetition.", de: "`{name}` nennt etwas doppelt. Entfernen Sie die Wiederholung."}
unknown_key: {en: "`{key}` is not a key of `{name}`. {hint}", de: "`{key}` ist kein Schlüssel von `{name}`. {hint}"}
missing_key: {en: "`{name}` lacks `{key}`. Add it.", de: "In `{name}` fehlt `{key}`. Ergänzen Sie es."}
unknown_choice: {en: "`{name}` cannot be `{value}`. {hint}", de: "`{name}` kann nicht `{value}` sein. {hint}"}
key_of_other_type: {en: "`{key}` does not go with type {type}, only with {types}. Remove it, or change the type.", de: "`{key}` passt nicht zum Typ {type}, nur zu {types}. Entfernen Sie es oder ändern Sie den Typ."}
impossible_number: {en: "`{name}` cannot be {value}. Give a value from {low} to {high}{unit}.", de: "`{name}` kann nicht {value} sein. Geben Sie einen Wert von {low} bis {high}{unit} an."}
ambiguous_number: {en: "`{name}`: {value} could mean {small} or {large}. Write it without a thousands separator, or with two or four decimals.", de: "`{name}`: {value} kann {small} oder {large} bedeuten. Schreiben Sie es ohne Tausenderzeichen oder mit zwei oder vier Nachkommastellen."}
metres_for_millimetres: {en: "`{name}` is in millimetres, and {value} looks like metres. Write {meant}.", de: "`{name}` steht in Millimetern, und {value} sieht nach Metern aus. Schreiben Sie {meant}."}
wrong_unit: {en: "`{name}` cannot be given in `{written}`. Give it in {unit}.", de: "`{name}` lässt sich nicht in `{written}` angeben. Geben Sie es in {unit} an."}

# Projects
not_a_project: {en: "This is not a project. A project starts with `format: 1`; `flanke init` writes one.", de: "Das ist kein Projekt. Ein Projekt beginnt mit `format: 1`; `flanke init` schreibt eines."}
newer_format: {en: "The file has format {value}, and this Flanke reads format 1. Update Flanke.", de: "Die Datei hat das Format {value}; dieses Flanke liest Format 1. Aktualisieren Sie Flanke."}
bad_name: {en: "`{name}` cannot be a name. Choose one without `/`, of 1 to {limit} characters.", de: "`{name}` kann kein Name sein. Wählen Sie einen ohne `/` mit 1 bis {limit} Zeichen."}
reserved_name: {en: "`{name}` is reserved for a side that is no room. Give the room another name.", de: "`{name}` ist für eine Seite ohne Raum reserviert. Geben Sie dem Raum einen anderen Namen."}
name_taken:
  en: "`{name}` is already used in line {line}; constructions, linings and components share their names. Rename one of the two."
  de: "`{name}` ist schon in Zeile {line} vergeben; Konstruktionen, Vorsatzschalen und Bauteile teilen sich ihre Namen. Benennen Sie eines um."
unknown_room: {en: "There is no room `{name}`. {hint}", de: "Es gibt keinen Raum `{name}`. {hint}"}
unknown_construction: {en: "There is no construction `{name}`. {hint}", de: "Es gibt keine Konstruktion `{name}`. {hint}"}
unknown_lining: {en: "There is no lining `{name}`. {hint}", de: "Es gibt keine Vorsatzkonstruktion `{name}`. {hint}"}
unknown_component: {en: "There is no component `{name}`. {hint}", de: "Es gibt kein Bauteil `{name}`. {hint}"}
unknown_arm: {en: "There is no component or construction `{name}`. {hint}", de: "Es gibt kein Bauteil und keine Konstruktion `{name}`. {hint}"}
unknown_product: {en: "The catalogue has no such entry `{name}`. {hint}", de: "Der Katalog hat keinen solchen Eintrag `{name}`. {hint}"}
unknown_check: {en: "There is no check `{name}`. {hint}", de: "Es gibt keinen Nachweis `{name}`. {hint}"}
no_office_folder: {en: "`{folder}` is no folder with YAML files. Give its path from the project file's folder.", de: "`{folder}` ist kein Ordner mit YAML-Dateien. Geben Sie seinen Pfad vom Ordner der Projektdatei aus an."}
either_key: {en: "`{name}` has both `{first}` and `{second}`. Keep one.", de: "`{name}` hat sowohl `{first}` als auch `{second}`. Behalten Sie eines."}
needs_key: {en: "`{key}` has no effect without `{other}`. Add that, or remove it.", de: "`{key}` wirkt nicht ohne `{other}`. Ergänzen Sie das oder entfernen Sie es."}
two_leaves: {en: "`leaves` needs two massive constructions. Write it as [leaf, leaf].", de: "`leaves` braucht zwei massive Konstruktionen. Schreiben Sie es als [schale, schale]."}
sides_needed:
  en: "`{name}` needs either `between: [a, b]` for a wall, or `above` and `below` for a floor or roof."
  de: "`{name}` braucht entweder `between: [a, b]` für eine Wand oder `above` und `below` für eine Decke oder ein Dach."
same_sides: {en: "`{name}` has `{side}` on both sides. Name two different sides.", de: "`{name}` hat auf beiden Seiten `{side}`. Nennen Sie zwei verschiedene Seiten."}
not_a_wall: {en: "`{name}` is a floor, but `{construction}` is built as a wall. Use `between`, or another construction.", de: "`{name}` ist eine Decke, `{construction}` aber eine Wandkonstruktion. Verwenden Sie `between` oder eine andere Konstruktion."}
not_a_floor: {en: "`{name}` is a wall, but `{construction}` is built as a floor. Use `above` and `below`, or another construction.", de: "`{name}` ist eine Wand, `{construction}` aber eine Deckenkonstruktion. Verwenden Sie `above` und `below` oder eine andere Konstruktion."}
not_a_side: {en: "`{side}` is not a side of `{name}`. {hint}", de: "`{side}` ist keine Seite von `{name}`. {hint}"}
only_on_floors: {en: "`{lining}` can only lie on top of a floor. Give it for the room named under `above`.", de: "`{lining}` kann nur oben auf einer Decke liegen. Geben Sie es für den unter `above` genannten Raum an."}
only_outside: {en: "`{lining}` belongs on the outer side. Give it for `outside`.", de: "`{lining}` gehört auf die Außenseite. Geben Sie es für `outside` an."}
not_a_covering: {en: "`{lining}` is no soft covering. Give it under `linings`.", de: "`{lining}` ist kein weichfedernder Belag. Geben Sie es unter `linings` an."}
not_an_outer_part:
  en: "`{name}` has an outdoor level, but does not lie between a room and the outside. Correct its sides, or remove the level."
  de: "`{name}` hat einen Außenlärmpegel, liegt aber nicht zwischen einem Raum und dem Freien. Berichtigen Sie die Seiten oder entfernen Sie den Pegel."
openings_too_large: {en: "The openings of `{name}` add up to {openings} m², more than its {area} m². Its `area_m2` must include them.", de: "Die Öffnungen von `{name}` ergeben {openings} m², mehr als seine {area} m². `area_m2` muss sie einschließen."}
openings_too_wide: {en: "`openings_m` leaves nothing of the junction `{name}`. Give the full length as `length_m`.", de: "`openings_m` lässt von der Stoßstelle `{name}` nichts übrig. Geben Sie als `length_m` die volle Länge an."}
arm_count: {en: "`{name}` needs two to four arms. List them going round the edge, with null for an empty place.", de: "`{name}` braucht zwei bis vier Arme. Nennen Sie sie reihum, mit null für einen leeren Platz."}
arm_twice: {en: "`{arm}` is listed twice in `{name}`. A part that runs past a junction is two components; split it.", de: "`{arm}` steht zweimal in `{name}`. Ein Bauteil, das an einer Stoßstelle vorbeiläuft, besteht aus zwei Bauteilen; teilen Sie es."}
arms_cannot_meet:
  en: "The arms of `{name}` cannot meet in this order: {arms}. Neighbouring arms must border the same room. List them going round the edge, and check their sides."
  de: "Die Arme von `{name}` können in dieser Reihenfolge nicht zusammentreffen: {arms}. Benachbarte Arme müssen an denselben Raum grenzen. Nennen Sie sie reihum und prüfen Sie ihre Seiten."
arms_not_in_line:
  en: "In `{name}` the wall `{wall}` and the floor `{floor}` would lie in one line. The first and third arm lie in one line, as do the second and fourth; reorder them."
  de: "In `{name}` lägen die Wand `{wall}` und die Decke `{floor}` in einer Flucht. Der erste und dritte Arm liegen in einer Flucht, ebenso der zweite und vierte; ordnen Sie sie um."
floors_at_right_angles:
  en: "In `{name}` the floors `{first}` and `{second}` would meet at a right angle. Floors in one plane take the first and third place, or the second and fourth."
  de: "In `{name}` stießen die Decken `{first}` und `{second}` rechtwinklig zusammen. Decken in einer Ebene gehören auf den ersten und dritten oder den zweiten und vierten Platz."
floors_upside_down:
  en: "In `{name}` one room would be above `{first}` but below `{second}`. Check their `above` and `below`."
  de: "In `{name}` läge ein Raum über `{first}`, aber unter `{second}`. Prüfen Sie dort `above` und `below`."
not_an_arm: {en: "`{arm}` is not an arm of `{name}`. {hint}", de: "`{arm}` ist kein Arm von `{name}`. {hint}"}
two_arms: {en: "`between` needs two different arms of the junction. Write it as [arm, arm].", de: "`between` braucht zwei verschiedene Arme der Stoßstelle. Schreiben Sie es als [arm, arm]."}
stair_wall: {en: "`{wall}` is not a wall between `{room}` and another room. List the walls behind which the stair is heard.", de: "`{wall}` ist keine Wand zwischen `{room}` und einem anderen Raum. Nennen Sie die Wände, hinter denen die Treppe zu hören ist."}

# Knowledge and rules
defined_twice: {en: "`{name}` is already defined at {other}. Choose another name.", de: "`{name}` ist schon in {other} definiert. Wählen Sie einen anderen Namen."}
bad_id: {en: "`{name}` cannot name a term. Use lower-case letters, digits and underscores.", de: "`{name}` kann keinen Begriff benennen. Verwenden Sie Kleinbuchstaben, Ziffern und Unterstriche."}
no_origin: {en: "`{name}` does not say where its value comes from. Give `expression`, `table`, `holds_when` or `from`.", de: "`{name}` sagt nicht, woher sein Wert kommt. Geben Sie `expression`, `table`, `holds_when` oder `from` an."}
no_type: {en: "`{name}` needs exactly one of `unit`, `choices` and `type`.", de: "`{name}` braucht genau eines von `unit`, `choices` und `type`."}
no_range: {en: "`{name}` needs `range: [lowest, highest]` or `one_of`.", de: "`{name}` braucht `range: [kleinster, größter]` oder `one_of`."}
unknown_term: {en: "`{name}` is no term or link of {kind}. {hint}", de: "`{name}` ist weder Begriff noch Verknüpfung von {kind}. {hint}"}
unknown_function: {en: "There is no function `{name}`. {hint}", de: "Es gibt keine Funktion `{name}`. {hint}"}
several_values: {en: "`{name}` stands for several values. Combine them in a formula, for example with max, sum or any.", de: "`{name}` steht für mehrere Werte. Fassen Sie sie in einer Formel zusammen, etwa mit max, sum oder any."}
bad_filter: {en: "`{name}` cannot be filtered so. The link must lead to many subjects, and the filter must be a flag of theirs.", de: "`{name}` lässt sich so nicht filtern. Die Verknüpfung muss zu mehreren Gegenständen führen, und der Filter muss ein Ja/Nein-Begriff davon sein."}
not_a_flag: {en: "`{name}` is not true or false. Compare it with something.", de: "`{name}` ist nicht wahr oder falsch. Vergleichen Sie es mit etwas."}
not_a_number_term: {en: "`{name}` is not a number. Use it with == or != in a condition.", de: "`{name}` ist keine Zahl. Verwenden Sie es in einer Bedingung mit == oder !=."}
type_mismatch: {en: "`{left}` and `{right}` are different kinds of value. Use a term of the same kind.", de: "`{left}` und `{right}` sind verschiedene Arten von Werten. Verwenden Sie einen Begriff derselben Art."}
unit_mismatch: {en: "`{left}` is in {unit}, but `{right}` is in {other}. Use the same unit on both sides.", de: "`{left}` steht in {unit}, `{right}` aber in {other}. Verwenden Sie auf beiden Seiten dieselbe Einheit."}
bad_condition:
  en: "`{text}` is not a condition. Write `term < 40 dB`, `term == choice`, `term in (a | b)`, `flag`, `not flag` or `given(term)`."
  de: "`{text}` ist keine Bedingung. Schreiben Sie `begriff < 40 dB`, `begriff == wahl`, `begriff in (a | b)`, `merkmal`, `not merkmal` oder `given(begriff)`."
bad_expression: {en: "`{text}` is not a formula. Use numbers, terms, + - * / ^ and the listed functions.", de: "`{text}` ist keine Formel. Verwenden Sie Zahlen, Begriffe, + - * / ^ und die aufgeführten Funktionen."}
expression_too_long: {en: "This is too long for one formula or condition. Give parts of it terms of their own.", de: "Das ist für eine Formel oder Bedingung zu lang. Geben Sie Teilen davon eigene Begriffe."}
row_length: {en: "This row needs {count} values, one for each of `columns`.", de: "Diese Zeile braucht {count} Werte, einen je Spalte in `columns`."}
one_conclusion: {en: "`then` needs exactly one conclusion. Write a rule for each.", de: "`then` braucht genau eine Folgerung. Schreiben Sie für jede eine eigene Regel."}
not_decided: {en: "`{name}` is not a term of {kind} that rules decide. {hint}", de: "`{name}` ist kein Begriff von {kind}, den Regeln entscheiden. {hint}"}
no_limit_on: {en: "The text quotes a limit on `{name}`, but the rule compares it with no number. Correct the placeholder.", de: "Der Text zitiert eine Grenze für `{name}`, aber die Regel vergleicht es mit keiner Zahl. Berichtigen Sie den Platzhalter."}
no_rules: {en: "No rule decides `{name}`. Add one.", de: "Keine Regel entscheidet `{name}`. Ergänzen Sie eine."}
topic_too_large: {en: "`{name}` has more than {limit} rules or asks too many facts. Decide part of it in a term of its own.", de: "`{name}` hat mehr als {limit} Regeln oder fragt zu viele Fakten ab. Entscheiden Sie einen Teil in einem eigenen Begriff."}
too_many_branches: {en: "The alternatives of `{name}` multiply to more than {limit} cases. Name some of them with `holds_when`.", de: "Die Alternativen von `{name}` ergeben mehr als {limit} Fälle. Benennen Sie einige mit `holds_when`."}
unknown_override: {en: "`{name}` is no rule for {topic}. {hint}", de: "`{name}` ist keine Regel für {topic}. {hint}"}
cycle: {en: "These depend on each other in a circle: {names}. Break the circle.", de: "Diese hängen im Kreis voneinander ab: {names}. Lösen Sie den Kreis auf."}
chain_too_long: {en: "`{name}` ends a chain of more than {limit} terms. Combine some of them.", de: "`{name}` steht am Ende einer Kette von mehr als {limit} Begriffen. Fassen Sie einige zusammen."}
example_fails: {en: "This example of `{name}` expects {expected}, but gives {found}. Correct the entry or the example.", de: "Dieses Beispiel von `{name}` erwartet {expected}, ergibt aber {found}. Berichtigen Sie den Eintrag oder das Beispiel."}

# Questions
not_checked: {en: "`{name}` raises no check. {reason}", de: "Für `{name}` wird kein Nachweis geführt. {reason}"}
unknown_symbol: {en: "`{name}` does not occur in this check. {hint}", de: "`{name}` kommt in diesem Nachweis nicht vor. {hint}"}
unknown_method: {en: "`{name}` is no method of this check. {hint}", de: "`{name}` ist kein Verfahren dieses Nachweises. {hint}"}
bad_catalog_filter: {en: "`{text}` is not a filter. Write it like --max lnw_db=40 or --with screed=dry.", de: "`{text}` ist kein Filter. Schreiben Sie ihn wie --max lnw_db=40 oder --with screed=dry."}
which_check: {en: "Name the check to explain. {hint}", de: "Nennen Sie den Nachweis, der erklärt werden soll. {hint}"}
nothing_found: {en: "Nothing matches `{name}`. {hint}", de: "Zu `{name}` passt nichts. {hint}"}

# Spectra
not_a_workbook: {en: "This is no readable xlsx workbook. Save it as xlsx or CSV, without a password.", de: "Das ist keine lesbare xlsx-Arbeitsmappe. Speichern Sie sie ohne Kennwort als xlsx oder CSV."}
table_too_large: {en: "This is too large for a spectrum, which may have {rows} rows and {columns} columns. Copy the bands to a file of their own.", de: "Das ist zu groß für ein Spektrum, das {rows} Zeilen und {columns} Spalten haben darf. Kopieren Sie die Bänder in eine eigene Datei."}
unknown_sheet: {en: "There is no sheet `{name}`. {hint}", de: "Ein Blatt `{name}` gibt es nicht. {hint}"}
ambiguous_sheet: {en: "Several sheets hold a spectrum: {names}. Name one with --sheet, or with `sheet` in a project.", de: "Mehrere Blätter enthalten ein Spektrum: {names}. Nennen Sie eines mit --sheet, im Projekt mit `sheet`."}
no_frequencies: {en: "No frequency bands were found. The file needs one column or row of centre frequencies in Hz, and one of values in dB.", de: "Es wurden keine Frequenzbänder gefunden. Die Datei braucht eine Spalte oder Zeile mit Mittenfrequenzen in Hz und eine mit Werten in dB."}
frequency_columns: {en: "The columns {names} all hold frequencies. Keep one table in the file.", de: "Die Spalten {names} enthalten alle Frequenzen. Behalten Sie nur eine Tabelle in der Datei."}
frequency_rows: {en: "The rows {names} all hold frequencies. Keep one table in the file.", de: "Die Zeilen {names} enthalten alle Frequenzen. Behalten Sie nur eine Tabelle in der Datei."}
not_a_band: {en: "`{value}` is not the centre frequency of a third-octave band. Correct it or remove it.", de: "`{value}` ist keine Terzmittenfrequenz. Berichtigen oder entfernen Sie den Eintrag."}
split_decimals: {en: "Commas seem to separate both the columns and the decimals here. Separate the columns with semicolons.", de: "Kommas trennen hier offenbar sowohl Spalten als auch Dezimalstellen. Trennen Sie die Spalten mit Semikolons."}
no_values: {en: "There are frequencies, but no measured values beside them. Add a column in dB.", de: "Es gibt Frequenzen, aber keine Messwerte daneben. Ergänzen Sie eine Spalte in dB."}
ambiguous_column: {en: "It is ambiguous which column to rate: {names}. Name one with --column, or with `column` in a project. Room levels need the headings L1, L2 and T.", de: "Es ist mehrdeutig, welche Spalte zu bewerten ist: {names}. Nennen Sie eine mit --column, im Projekt mit `column`. Raumpegel brauchen die Überschriften L1, L2 und T."}
unknown_column: {en: "There is no column `{name}` with values. {hint}", de: "Eine Spalte `{name}` mit Werten gibt es nicht. {hint}"}
no_source_db: {en: "Room levels need a column L1 for the source room; there are only {names}. Add it, or check the kind of sound.", de: "Raumpegel brauchen eine Spalte L1 für den Senderaum; es gibt nur {names}. Ergänzen Sie sie oder prüfen Sie die Schallart."}
no_receiver_db: {en: "Room levels need a column L2 for the receiving room; there are only {names}. Add it.", de: "Raumpegel brauchen eine Spalte L2 für den Empfangsraum; es gibt nur {names}. Ergänzen Sie sie."}
no_time_s: {en: "Room levels need a column T with reverberation times; there are only {names}. Add it.", de: "Raumpegel brauchen eine Spalte T mit Nachhallzeiten; es gibt nur {names}. Ergänzen Sie sie."}
no_room_levels: {en: "--volume and --area belong to room levels (L1, L2, T), but finished values are read from this file. Leave them out, or choose `--column L2`.", de: "--volume und --area gehören zu Raumpegeln (L1, L2, T), aus dieser Datei werden aber fertige Werte gelesen. Lassen Sie sie weg oder wählen Sie `--column L2`."}
missing_bands: {en: "There is no value for {names} Hz. A rating in {width} needs every band from {low} to {high} Hz; add what is missing.", de: "Für {names} Hz fehlt der Wert. Eine Bewertung in {width} braucht jedes Band von {low} bis {high} Hz; ergänzen Sie das Fehlende."}
repeated_band: {en: "The band {band} Hz is there twice, first in line {line}. Keep one.", de: "Das Band {band} Hz kommt doppelt vor, zuerst in Zeile {line}. Behalten Sie eines."}
band_value: {en: "`{value}` at {band} Hz is no number from {low} to {high} {unit}. Correct it.", de: "`{value}` bei {band} Hz ist keine Zahl von {low} bis {high} {unit}. Berichtigen Sie den Wert."}
heading_disagrees: {en: "The heading in {file} says {holds}, but `measured_quantity` says {stated}. Correct one of them.", de: "Die Überschrift in {file} nennt {holds}, `measured_quantity` aber {stated}. Berichtigen Sie eines von beiden."}
no_spectrum: {en: "There is no file {file}. Give the path as seen from the project file.", de: "Die Datei {file} gibt es nicht. Nennen Sie den Pfad von der Projektdatei aus."}

# Variants, sweeps and measures
in_variant: {en: "Variant {name}: {fault}", de: "Variante {name}: {fault}"}
unknown_variant: {en: "There is no variant `{name}`. {hint}", de: "Eine Variante `{name}` gibt es nicht. {hint}"}
not_in_a_variant: {en: "`{key}` cannot stand in a variant. Remove it.", de: "`{key}` kann nicht in einer Variante stehen. Entfernen Sie es."}
unknown_in_variant: {en: "The project has no `{name}` under `{section}`. {hint} A new entry must be complete, and be used.", de: "Das Projekt hat unter `{section}` kein `{name}`. {hint} Ein neuer Eintrag muss vollständig sein und verwendet werden."}
bad_sweep: {en: "`{text}` is no sweep. Write INPUT=VALUES, such as slab.thickness_mm=180,200,220 or slab.thickness_mm=180..260:20.", de: "`{text}` ist keine Variation. Schreiben Sie EINGABE=WERTE, etwa decke.thickness_mm=180,200,220 oder decke.thickness_mm=180..260:20."}
unknown_input: {en: "`{name}` leads to nothing in the project. {hint}", de: "`{name}` führt im Projekt zu nichts. {hint}"}
varied_twice: {en: "`{name}` is varied twice. Keep one.", de: "`{name}` wird zweimal variiert. Behalten Sie eine Angabe."}
sweep_too_large: {en: "This sweep has {count} variants, and {limit} is the most. Take larger steps or fewer inputs.", de: "Diese Variation hat {count} Varianten; höchstens {limit} sind möglich. Wählen Sie größere Schritte oder weniger Eingaben."}
nothing_to_compare: {en: "The project has no `variants`. Add some, or sweep an input with --vary.", de: "Das Projekt hat keine `variants`. Legen Sie welche an oder variieren Sie eine Eingabe mit --vary."}
needs_output: {en: "This form cannot go to the terminal. Name a file with -o.", de: "Diese Form kann nicht ins Terminal. Nennen Sie mit -o eine Datei."}
one_action: {en: "The measure {name} needs exactly one of: {actions}.", de: "Die Maßnahme {name} braucht genau eines von: {actions}."}

# Plans
two_numbers: {en: "`{key}` needs two numbers, such as [0, 4.25]. Inside [ ], write decimals with a point.", de: "`{key}` braucht zwei Zahlen, etwa [0, 4.25]. Schreiben Sie Dezimalzahlen in [ ] mit Punkt."}
outline_needed: {en: "Give the room {name} either `x` and `y`, or an `outline`.", de: "Geben Sie dem Raum {name} entweder `x` und `y` oder eine `outline`."}
too_many_corners: {en: "The outline of {name} has more than {limit} corners. Simplify it.", de: "Der Umriss von {name} hat mehr als {limit} Ecken. Vereinfachen Sie ihn."}
outline_crosses: {en: "The outline of {name} crosses itself. List its corners in order, going round the room.", de: "Der Umriss von {name} kreuzt sich selbst. Nennen Sie die Ecken der Reihe nach um den Raum herum."}
room_too_narrow: {en: "The room {name} is nowhere {least} m wide. Check its coordinates, which are in metres.", de: "Der Raum {name} ist nirgends {least} m breit. Prüfen Sie die Koordinaten; sie gelten in Metern."}
rooms_overlap: {en: "The rooms {rooms} overlap by {area} m². Outlines are inside dimensions; leave room for the wall.", de: "Die Räume {rooms} überlappen sich um {area} m². Umrisse sind Innenmaße; lassen Sie Platz für die Wand."}
gap_too_wide: {en: "No wall fills the gap of {gap} m between {rooms}; a wall is at most {widest} m. Move a room, or draw the gap as a room with `use: outside` or `use: other`.", de: "Keine Wand füllt die Lücke von {gap} m zwischen {rooms}; eine Wand hat höchstens {widest} m. Verschieben Sie einen Raum oder zeichnen Sie die Lücke als Raum mit `use: outside` oder `use: other`."}
gap_unfilled: {en: "No wall fills the gap of {area} m² between {rooms}. Draw the missing room, or one with `use: outside` or `use: other`.", de: "Keine Wand füllt die Lücke von {area} m² zwischen {rooms}. Zeichnen Sie den fehlenden Raum oder einen mit `use: outside` oder `use: other`."}
gap_crooked: {en: "No wall fills the gap between {rooms} over {length} m, as their faces are not parallel. Check their corners.", de: "Keine Wand füllt auf {length} m die Lücke zwischen {rooms}, da ihre Seiten nicht parallel sind. Prüfen Sie die Ecken."}
gap_wider_than_wall: {en: "The gap between {rooms} is {gap} m, but the wall {name} fills only {thickness} m. Move a room or choose another wall.", de: "Die Lücke zwischen {rooms} misst {gap} m, die Wand {name} füllt aber nur {thickness} m. Verschieben Sie einen Raum oder wählen Sie eine andere Wand."}
too_many_walls: {en: "More than four walls meet between {rooms}, and the sources have no such junction. Simplify the plan there.", de: "Zwischen {rooms} treffen mehr als vier Wände zusammen; einen solchen Stoß kennen die Quellen nicht. Vereinfachen Sie den Plan dort."}
no_construction: {en: "There is no construction for a part of {rooms}. Give `{role}` under `roles.{section}`.", de: "Für ein Bauteil von {rooms} fehlt die Konstruktion. Geben Sie `{role}` unter `roles.{section}` an."}
wall_built_twice: {en: "The rooms {rooms} name different constructions for their wall: {first} and {second}. Keep one.", de: "Die Räume {rooms} nennen für ihre Wand verschiedene Konstruktionen: {first} und {second}. Behalten Sie eine."}
no_such_wall: {en: "The room {room} has no wall to `{name}`. {hint}", de: "Der Raum {room} hat keine Wand zu `{name}`. {hint}"}
no_such_junction: {en: "The plan has no junction of just the roles `{name}`. Check them with `flanke graph`, or remove the entry.", de: "Der Plan hat keinen Stoß aus genau den Rollen `{name}`. Prüfen Sie das mit `flanke graph` oder entfernen Sie den Eintrag."}
opening_needs_wall: {en: "Say where this opening of {room} is, with one of `side`, `to` and `at`.", de: "Sagen Sie mit genau einem von `side`, `to` und `at`, wo diese Öffnung von {room} liegt."}
opening_off_wall: {en: "This opening lies outside every wall of {room}. `at` is its centre; move it onto a wall.", de: "Diese Öffnung liegt außerhalb aller Wände von {room}. `at` ist ihre Mitte; legen Sie sie auf eine Wand."}
opening_outside_wall: {en: "This opening of {room} reaches outside its wall, which is {length} m long. Check `width_m` and `at`.", de: "Diese Öffnung von {room} ragt aus ihrer {length} m langen Wand. Prüfen Sie `width_m` und `at`."}
opening_too_high: {en: "This opening is higher than {room}, which has {height} m. Check `height_m`.", de: "Diese Öffnung ist höher als {room} mit {height} m. Prüfen Sie `height_m`."}
derived_key: {en: "`{key}` follows from the outline. Remove it.", de: "`{key}` ergibt sich aus dem Umriss. Entfernen Sie es."}
bad_levels: {en: "`{value}` is no level. Write whole numbers or a range, such as 0, [1, 2] or 1..4.", de: "`{value}` ist keine Ebene. Schreiben Sie ganze Zahlen oder einen Bereich, etwa 0, [1, 2] oder 1..4."}
level_twice: {en: "Level {level} already belongs to the storey {name}. Each level has one storey.", de: "Die Ebene {level} gehört schon zum Geschoss {name}. Jede Ebene hat ein Geschoss."}
level_skipped: {en: "No storey has level {level}. Number the levels without a gap.", de: "Kein Geschoss hat die Ebene {level}. Nummerieren Sie die Ebenen lückenlos."}
plan_too_large: {en: "A plan may have {levels} levels, {each} rooms on each and {rooms} in all. Split the project.", de: "Ein Plan darf {levels} Ebenen haben, {each} Räume je Ebene und {rooms} insgesamt. Teilen Sie das Projekt."}
no_plan: {en: "This project has no `storeys`, so there is no plan to draw.", de: "Dieses Projekt hat keine `storeys`; es gibt daher keinen Plan zu zeichnen."}
unknown_level: {en: "The project has no level {name}. {hint}", de: "Das Projekt hat keine Ebene {name}. {hint}"}
derived.room: {en: the area of the room's outline, de: die Fläche des Raumumrisses}
derived.height: {en: the storey's clear height, de: die lichte Höhe des Geschosses}
derived.wall: {en: "{length} m of wall by inside dimensions × {height} m, in the role {role}", de: "{length} m Wand nach Innenmaß × {height} m, in der Rolle {role}"}
derived.opening: {en: "{width} m × {height} m", de: "{width} m × {height} m"}
derived.floor: {en: "the overlap of the two outlines, in the role {role}", de: "die Überdeckung der beiden Umrisse, in der Rolle {role}"}
derived.open_floor: {en: "the part of the outline that the next storey does not cover, in the role {role}", de: "der Teil des Umrisses, den das nächste Geschoss nicht deckt, in der Rolle {role}"}
derived.upright: {en: the clear height of the walls that meet, de: die lichte Höhe der zusammentreffenden Wände}
derived.stacked: {en: "the length over which the two walls stand on each other, by inside dimensions", de: "die Länge, auf der beide Wände übereinanderstehen, nach Innenmaß"}
derived.bearing: {en: "the length of wall along this floor, with no wall in line beyond it", de: "die Wandlänge an dieser Decke, ohne fluchtende Wand dahinter"}
derived.taken: {en: the width of the doors and storey-high windows on this stretch, de: die Breite der Türen und raumhohen Fenster auf dieser Strecke}
derived.offset: {en: the strip between walls that are nearly in line, de: der Streifen zwischen fast fluchtenden Wänden}
derived.skew: {en: the greatest departure from a right angle between the walls, de: die größte Abweichung der Wände vom rechten Winkel}

unknown_ending: {en: "The ending does not say which form is wanted. Use one of {endings}, or --format.", de: "Die Endung sagt nicht, welche Form gewünscht ist. Nehmen Sie eine von {endings} oder --format."}

# The workbench
no_port: {en: "Port {port} cannot be used. Choose another with --port.", de: "Der Port {port} ist nicht nutzbar. Wählen Sie mit --port einen anderen."}
file_not_allowed: {en: "A project in the browser cannot name other files. Start `flanke serve` with the project file instead.", de: "Ein Projekt im Browser kann keine anderen Dateien nennen. Starten Sie dafür `flanke serve` mit der Projektdatei."}
changed_on_disk: {en: "The file has changed on disk since it was opened, and was left as it is. Download your version, or load the file again.", de: "Die Datei wurde seit dem Öffnen auf der Festplatte geändert und bleibt, wie sie ist. Laden Sie Ihre Fassung herunter oder die Datei neu."}
not_started_with_a_file: {en: "Only the project that the workbench was started with can be saved. Download this one instead.", de: "Speichern lässt sich nur das Projekt, mit dem die Werkbank gestartet wurde. Laden Sie dieses herunter."}
nothing_changed: {en: "Nothing has been changed yet. Change a value first.", de: "Es ist noch nichts geändert. Ändern Sie zuerst einen Wert."}
variant_exists: {en: "There is a variant `{name}` already. Choose another name.", de: "Eine Variante `{name}` gibt es schon. Wählen Sie einen anderen Namen."}
cannot_edit: {en: "This cannot be changed from here. Change it in the project's text.", de: "Das lässt sich von hier nicht ändern. Ändern Sie es im Projekttext."}
value_needed: {en: "This value is needed.", de: "Dieser Wert wird gebraucht."}
bad_request: {en: "The request does not fit /openapi.json at `{name}`.", de: "Die Anfrage passt bei `{name}` nicht zu /openapi.json."}

# Training and consultation
progress_damaged: {en: "The progress file cannot be used ({reason}). It is left as it is, and nothing is saved. Move it away to start afresh.", de: "Die Fortschrittsdatei ist nicht nutzbar ({reason}). Sie bleibt unverändert, und es wird nichts gespeichert. Verschieben Sie sie, um neu zu beginnen."}
progress_newer: {en: "The progress file is from a newer Flanke. It is left as it is, and nothing is saved. Update Flanke.", de: "Die Fortschrittsdatei stammt von einem neueren Flanke. Sie bleibt unverändert, und es wird nichts gespeichert. Aktualisieren Sie Flanke."}
nothing_to_train: {en: "This project has no predicted check with a verdict to ask about. `flanke ask` helps to complete it.", de: "Dieses Projekt hat keinen berechneten Nachweis mit Ergebnis, nach dem sich fragen ließe. `flanke ask` hilft, es zu ergänzen."}
too_many_exercises: {en: "A sheet may have {limit} exercises. Ask for fewer.", de: "Ein Blatt darf {limit} Aufgaben haben. Verlangen Sie weniger."}
must_be_known: {en: "Without this the rooms cannot be described. Choose what comes closest, or stop with q.", de: "Ohne diese Angabe lassen sich die Räume nicht beschreiben. Wählen Sie das Nächstliegende oder beenden Sie mit q."}
needs_ifc_extra:
  en: "Reading IFC needs IfcOpenShell. Install it with: pip install \"flanke[ifc]\""
  de: "Zum Lesen von IFC wird IfcOpenShell gebraucht. Installation: pip install \"flanke[ifc]\""
not_ifc:
  en: This is not an IFC file, as it does not begin with ISO-10303-21. Export the model as .ifc.
  de: Dies ist keine IFC-Datei, denn sie beginnt nicht mit ISO-10303-21. Exportieren Sie das Modell als .ifc.
ifc_zipped:
  en: This is a ZIP archive, not an IFC file. Unpack it, and import the .ifc file inside.
  de: Dies ist ein ZIP-Archiv, keine IFC-Datei. Entpacken Sie es und importieren Sie die enthaltene .ifc-Datei.
ifc_truncated:
  en: The file is truncated, as its closing line END-ISO-10303-21 is missing. Copy or export it again.
  de: Die Datei ist abgeschnitten, denn ihre Schlusszeile END-ISO-10303-21 fehlt. Kopieren oder exportieren Sie sie erneut.
ifc_unreadable:
  en: The file is damaged, or is not in a schema of IFC. Export the model again as IFC2X3 or IFC4.
  de: Die Datei ist beschädigt oder folgt keinem IFC-Schema. Exportieren Sie das Modell erneut als IFC2X3 oder IFC4.
ifc_no_spaces:
  en: The model has no spaces (IfcSpace). Spaces must be switched on in the export.
  de: Das Modell hat keine Räume (IfcSpace). Räume müssen im Export eingeschaltet sein.
ifc_no_usable_spaces:
  en: None of the model's spaces is a room with a usable shape. Export the spaces with their 3D geometry.
  de: Keiner der Räume im Modell hat eine brauchbare Form. Exportieren Sie die Räume mit ihrer 3D-Geometrie.
bad_pattern:
  en: "This is no regular expression ({reason}). `^[AB]` would take a first letter A or B for the dwelling."
  de: "Dies ist kein regulärer Ausdruck ({reason}). `^[AB]` nähme einen ersten Buchstaben A oder B als Wohneinheit."
output_is_model:
  en: This is the model itself. Name another file with `-o`.
  de: Dies ist das Modell selbst. Nennen Sie mit `-o` eine andere Datei.
