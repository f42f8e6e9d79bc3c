# Floors as flanks of a light wall: timber floors, suspended ceilings and screeds.
rules:
  - id: dnfw.floor_top
    about: flank_end
    when: [kind == floor_top]
    then: {dnfw: 67 dB}
    because:
      en: The separating wall interrupts the floating screed of the timber floor.
      de: Die Trennwand unterbricht den schwimmenden Estrich der Holzdecke.
    source: {norm: DIN 4109-33 5.3.1.1, via: [vbacoustic, lehrbuch]}
    standing: corroborated
    examples: [{kind: floor_top, fires: true}, {kind: tested, fires: false}]

  - id: dnfw.floor_across
    about: flank_end
    when: [kind == floor_across]
    then: {dnfw: through_the_floor}
    bound: at_least
    settled_by: construction.dnfw_db
    because:
      en: On its way to another storey, the sound must pass the whole of {construction.name} and a junction too. The floor's own Rw is taken, and no more than the value along its top.
      de: Auf dem Weg in ein anderes Geschoss muss der Schall den ganzen Aufbau von {construction.name} und dazu eine Stoßstelle passieren. Angesetzt ist Rw der Decke, höchstens aber der Wert entlang ihrer Oberseite.
    source: {via: flanke}
    standing: unconfirmed
    examples: [{kind: floor_across, fires: true}, {kind: tested, fires: false}]

  - id: dnfw.ceiling_tested
    about: flank_end
    when: [kind in (floor_underside | suspended), given(junction.ceiling_dnfw_db)]
    then: {dnfw: junction.ceiling_dnfw_db}
    because:
      en: A tested value of the ceiling takes precedence over the tables.
      de: Ein Prüfwert der Unterdecke geht den Tabellen vor.
    source: {norm: DIN 4109-2 4.2.4, via: ziegel, at: 4.1.5}
    standing: norm
    overrides: [dnfw.underside, dnfw.underside_unstated, dnfw.underside_no_row, dnfw.suspended, dnfw.suspended_unstated,
                dnfw.suspended_no_row, dnfw.suspended_unlisted, dnfw.over_a_full_wall, dnfw.over_a_full_wall_bare]
    examples: [{kind: suspended, junction.ceiling_dnfw_db: 60, fires: true}, {junction.ceiling_dnfw_db: null, fires: false}]

  - id: dnfw.underside_unstated
    about: flank_end
    when: [kind == floor_underside, not given(junction.ceiling_joint)]
    then: {dnfw: 48 dB}
    bound: at_least
    settled_by: junction.ceiling_joint
    because:
      en: The project does not say how the ceiling of {construction.name} meets the separating wall, so the lowest value of the table is taken.
      de: Das Projekt nennt den Anschluss der Unterdecke von {construction.name} an die Trennwand nicht; angesetzt ist der kleinste Wert der Tabelle.
    source: {norm: DIN 4109-33 Tab. 36, via: vbacoustic}
    standing: unconfirmed
    examples: [{kind: floor_underside, fires: true}, {junction.ceiling_joint: cut, fires: false}]

  - id: dnfw.underside
    about: flank_end
    when: [kind == floor_underside, given(junction.ceiling_joint)]
    then: {dnfw: underside_listed}
    flag: assumption
    because:
      en: "The ceiling of {construction.name} is taken to be of gypsum boards. Its row follows from how it hangs and from its detail at the wall: {junction.ceiling_joint}."
      de: "Für die Unterdecke von {construction.name} sind Gipsplatten angesetzt. Ihre Zeile folgt aus der Befestigung und dem Detail an der Wand: {junction.ceiling_joint}."
    source: {norm: DIN 4109-33 Tab. 36, via: vbacoustic}
    standing: unconfirmed
    examples: [{kind: floor_underside, junction.ceiling_joint: cut, fires: true}, {junction.ceiling_joint: null, fires: false}]

  - id: dnfw.underside_no_row
    about: flank_end
    when: [kind == floor_underside, given(junction.ceiling_joint), not underside_has_row]
    then: {dnfw: underside_listed}
    bound: at_least
    settled_by: junction.ceiling_dnfw_db
    because:
      en: No known row fits the ceiling of {construction.name} with this detail ({junction.ceiling_joint}). That of a worse ceiling or detail is taken.
      de: Für die Unterdecke von {construction.name} mit diesem Detail ({junction.ceiling_joint}) ist keine Zeile bekannt. Angesetzt ist die einer schlechteren Unterdecke oder eines schlechteren Details.
    source: {via: flanke}
    standing: unconfirmed
    overrides: [dnfw.underside]
    examples: [{kind: floor_underside, junction.ceiling_joint: cut, underside_has_row: false, fires: true}, {underside_has_row: true, fires: false}]

  - id: dnfw.suspended
    about: flank_end
    when: [kind == suspended, not path.wall_to_floor, lining.in_ceiling_table, given(junction.ceiling_joint)]
    then: {dnfw: ceiling_difference}
    flag: assumption
    because:
      en: The sound passes over the wall through the void of {lining.name}. That ceiling is taken to be closed, without lights or vents in it.
      de: Der Schall läuft durch den Hohlraum von {lining.name} über die Wand hinweg. Angesetzt ist eine geschlossene Unterdecke ohne Leuchten und Lüftungsöffnungen.
    source: {norm: DIN 4109-33 Tab. 37, via: [rigips, tabellenbuch]}
    standing: corroborated
    examples: [{kind: suspended, path.wall_to_floor: false, lining.in_ceiling_table: true, junction.ceiling_joint: cut, fires: true},
               {lining.in_ceiling_table: false, fires: false}]

  - id: dnfw.suspended_unstated
    about: flank_end
    when: [kind == suspended, not path.wall_to_floor, lining.in_ceiling_table, not given(junction.ceiling_joint)]
    then: {dnfw: ceiling_difference}
    bound: at_least
    settled_by: junction.ceiling_joint
    because:
      en: "The project does not say whether the light wall reaches the floor above {lining.name}, so the worst row is taken: the ceiling runs through over it."
      de: Das Projekt sagt nicht, ob die leichte Wand über {lining.name} bis zur Rohdecke reicht; angesetzt ist die ungünstigste Zeile mit durchlaufender Unterdecke.
    source: {norm: DIN 4109-33 Tab. 37, via: [rigips, tabellenbuch]}
    standing: corroborated
    examples: [{kind: suspended, path.wall_to_floor: false, lining.in_ceiling_table: true, fires: true}, {junction.ceiling_joint: cut, fires: false}]

  - id: dnfw.suspended_no_row
    about: flank_end
    when: [kind == suspended, not path.wall_to_floor, lining.in_ceiling_table, given(junction.ceiling_joint), junction.ceiling_joint != runs_through, junction.ceiling_joint == cut or lining.boards < 2, junction.ceiling_joint == interrupted or lining.boards > 1]
    then: {dnfw: ceiling_difference}
    bound: at_least
    settled_by: junction.ceiling_dnfw_db
    because:
      en: The table has no row for the boards of {lining.name} with this detail ({junction.ceiling_joint}). That of the next worse detail is taken.
      de: Für die Beplankung von {lining.name} mit diesem Detail ({junction.ceiling_joint}) hat die Tabelle keine Zeile. Angesetzt ist die des nächstschlechteren Details.
    source: {via: flanke}
    standing: unconfirmed
    overrides: [dnfw.suspended]
    examples: [{kind: suspended, path.wall_to_floor: false, lining.in_ceiling_table: true, junction.ceiling_joint: cut, lining.boards: 2, fires: true},
               {lining.boards: 1, fires: false}, {junction.ceiling_joint: interrupted, lining.boards: 1, fires: true}, {junction.ceiling_joint: interrupted, fires: false}]

  - id: dnfw.suspended_unlisted
    about: flank_end
    when: [kind == suspended, not path.wall_to_floor, not lining.in_ceiling_table, junction.ceiling_joint != wall_to_floor]
    then: {dnfw: junction.ceiling_dnfw_db}
    because:
      en: "The tables do not cover {lining.name}: they end at a drop of 1000 mm, and need 50 mm of wool from 400 mm on."
      de: "Die Tabellen erfassen {lining.name} nicht: Sie enden bei 1000 mm Abhängehöhe und verlangen ab 400 mm eine Auflage von 50 mm."
    source: {norm: DIN 4109-33 Tab. 37, via: [rigips, tabellenbuch]}
    standing: corroborated
    examples: [{kind: suspended, path.wall_to_floor: false, lining.in_ceiling_table: false, junction.ceiling_joint: cut, fires: true},
               {lining.in_ceiling_table: true, fires: false}]

  - id: dnfw.over_a_full_wall
    about: flank_end
    when: [kind == suspended, path.wall_to_floor]
    then: {dnfw: 65 dB}
    because:
      en: The wall reaches the bare floor and parts the damped ceiling.
      de: Die Wand reicht bis zur Rohdecke und trennt die bedämpfte Unterdecke.
    source: {norm: DIN 4109-33 Tab. 37, via: [lehrbuch, tabellenbuch]}
    standing: corroborated
    examples: [{kind: suspended, path.wall_to_floor: true, fires: true}, {path.wall_to_floor: false, fires: false}]

  - id: dnfw.over_a_full_wall_bare
    about: flank_end
    when: [kind == suspended, path.wall_to_floor, lining.wool_mm < 40 mm]
    then: {dnfw: 57 dB}
    because:
      en: The wall reaches the bare floor and parts a ceiling with less than {lining.wool_mm:limit} of wool on it.
      de: Die Wand reicht bis zur Rohdecke und trennt eine Unterdecke mit weniger als {lining.wool_mm:limit} Auflage.
    source: {norm: DIN 4109-33 Tab. 37, via: tabellenbuch}
    standing: unconfirmed
    overrides: [dnfw.over_a_full_wall]
    examples: [{kind: suspended, path.wall_to_floor: true, lining.wool_mm: 39, fires: true}, {lining.wool_mm: 40, fires: false}]

  - id: ceiling_row.stated
    about: flank_end
    when: [given(junction.ceiling_joint)]
    then: {ceiling_row: junction.ceiling_joint}
    because:
      en: The project gives the detail.
      de: Das Detail ist im Projekt angegeben.
    source: {norm: DIN 4109-2 4.2.4, via: ziegel, at: 4.1.5}
    standing: norm
    examples: [{junction.ceiling_joint: cut, fires: true}, {junction.ceiling_joint: null, fires: false}]

  - id: ceiling_row.worst
    about: flank_end
    when: otherwise
    then: {ceiling_row: runs_through}
    because:
      en: A ceiling that runs through is the worst case.
      de: Eine durchlaufende Unterdecke ist der ungünstigste Fall.
    source: {norm: DIN 4109-2 4.2.4, via: ziegel, at: 4.1.5}
    standing: norm

  - id: wall_to_floor.stated
    about: path
    when: [given(junction.ceiling_joint), junction.ceiling_joint == wall_to_floor]
    then: {wall_to_floor: true}
    because:
      en: The junction says that the wall reaches the bare floor.
      de: Laut Stoßstelle reicht die Wand bis zur Rohdecke.
    source: {norm: DIN 4109-2 4.2.4, via: ziegel, at: 4.1.5}
    standing: norm
    examples: [{junction.ceiling_joint: wall_to_floor, fires: true}, {junction.ceiling_joint: cut, fires: false}]

  - id: wall_to_floor.by_the_wall
    about: path
    when: [not given(junction.ceiling_joint), not walls_end_under_ceiling]
    then: {wall_to_floor: true}
    because:
      en: The project says that the wall does not end under the ceiling.
      de: Laut Projekt endet die Wand nicht unter der Unterdecke.
    source: {norm: DIN 4109-2 4.2.4, via: ziegel, at: 4.1.5}
    standing: norm
    examples: [{walls_end_under_ceiling: false, fires: true}, {walls_end_under_ceiling: true, fires: false}]

  - id: wall_to_floor.not
    about: path
    when: otherwise
    then: {wall_to_floor: false}
    because:
      en: Nothing shows that the wall reaches the bare floor.
      de: Nichts belegt, dass die Wand bis zur Rohdecke reicht.
    source: {norm: DIN 4109-2 4.2.4, via: ziegel, at: 4.1.5}
    standing: norm

  # `passes_light_part` is implied by the condition after it. Asked first, it spares a massive path three steps.
  - id: path.over_the_wall
    about: path
    when: [passes_light_part, under_ceilings, not wall_to_floor]
    then: {r: light_flank}
    because:
      en: Over a light wall, the void of a suspended ceiling carries more sound than the floor above it.
      de: Über einer leichten Wand überträgt der Hohlraum einer Unterdecke mehr Schall als die Decke darüber.
    source: {norm: DIN 4109-33 Tab. 37, via: [rigips, tabellenbuch]}
    standing: corroborated
    overrides: [path.massive]
    examples: [{passes_light_part: true, under_ceilings: true, wall_to_floor: false, fires: true}, {wall_to_floor: true, fires: false}]

  - id: path.over_a_full_wall
    about: path
    when: [passes_light_part, under_ceilings, wall_to_floor]
    then: {r: floor_or_ceiling}
    because:
      en: The floor may be read as a massive flank with linings, or by the table of ceilings. The worse reading counts.
      de: Die Decke lässt sich als massive Flanke mit Vorsatzkonstruktionen oder nach der Tabelle der Unterdecken ansetzen. Es zählt die ungünstigere Lesart.
    source: {via: flanke}
    standing: unconfirmed
    overrides: [path.massive]
    examples: [{passes_light_part: true, under_ceilings: true, wall_to_floor: true, fires: true}, {wall_to_floor: false, fires: false}]

  # Screeds
  - id: path.screed_runs_on
    about: path
    when: [passes_light_part, along_screed, junction.continuous]
    then: {r: along_the_screed}
    because:
      en: The screed runs on under the light wall at {junction.name}, and carries far more sound than the floor beneath it.
      de: Der Estrich läuft an {junction.name} unter der leichten Wand durch und überträgt weit mehr Schall als die Decke darunter.
    source: {norm: DIN 4109-33 Tab. 41, via: [rigips, tabellenbuch, lehrbuch]}
    standing: corroborated
    overrides: [path.massive, path.light, path.half_light, path.half_light_massive_end, path.solid_timber]
    examples: [{passes_light_part: true, along_screed: true, junction.continuous: true, fires: true}, {junction.continuous: false, fires: false}]

  - id: path.screed_with_a_joint
    about: path
    when: [passes_light_part, on_the_screed, not junction.continuous]
    then: {r: along_the_screed}
    flag: assumption
    because:
      en: At {junction.name} the light wall stands on the screed. A joint in it is taken to lie under the wall, without sound bridges and also at doors; one cut later beside the wall is worse.
      de: An {junction.name} steht die leichte Wand auf dem Estrich. Angesetzt ist, dass eine Trennfuge unter der Wand liegt, ohne Schallbrücken und auch an Türen; eine nachträglich neben der Wand geschnittene ist schlechter.
    source: {norm: DIN 4109-33 Tab. 41, via: [rigips, tabellenbuch, lehrbuch]}
    standing: corroborated
    overrides: [path.massive, path.light, path.half_light, path.half_light_massive_end, path.solid_timber]
    examples: [{passes_light_part: true, on_the_screed: true, junction.continuous: false, fires: true}, {on_the_screed: false, fires: false}]

  - id: path.screed_taken_as_cut
    about: path
    when: [passes_light_part, along_screed, not given(junction.continuous), not on_the_screed]
    then: {note: assumption}
    because:
      en: Light separating walls are taken to stand on the bare floor and to interrupt the screed, also at doors.
      de: Angesetzt ist, dass leichte Trennwände auf der Rohdecke stehen und den Estrich unterbrechen, auch an Türen.
    in_file: junctions.continuous
    source: {norm: DIN 4109-33 Tab. 41, via: [rigips, tabellenbuch, lehrbuch]}
    standing: corroborated
    examples: [{passes_light_part: true, along_screed: true, on_the_screed: false, fires: true}, {junction.continuous: false, fires: false}]

  - id: screed_difference.tested
    about: path
    when: [given(junction.screed_dnfw_db)]
    then: {screed_difference: junction.screed_dnfw_db}
    because:
      en: A tested value of the screed takes precedence over the table.
      de: Ein Prüfwert des Estrichs geht der Tabelle vor.
    source: {norm: DIN 4109-2 4.2.4, via: ziegel, at: 4.1.5}
    standing: norm
    overrides: [screed_difference.joint, screed_difference.asphalt, screed_difference.mineral]
    examples: [{junction.screed_dnfw_db: 50, fires: true}, {junction.screed_dnfw_db: null, fires: false}]

  - id: screed_difference.joint
    about: path
    when: [in_screed_table, not junction.continuous]
    then: {screed_difference: 57 dB}
    because:
      en: This is the value for a screed with a joint under the wall.
      de: Das ist der Wert für einen Estrich mit Trennfuge unter der Wand.
    source: {norm: DIN 4109-33 Tab. 41, via: [rigips, tabellenbuch, lehrbuch]}
    standing: corroborated
    examples: [{in_screed_table: true, junction.continuous: false, fires: true}, {in_screed_table: false, fires: false}]

  - id: screed_difference.asphalt
    about: path
    when: [in_screed_table, junction.continuous, given(start.lining.material), start.lining.material == asphalt_screed,
           given(end.lining.material), end.lining.material == asphalt_screed]
    then: {screed_difference: 46 dB}
    because:
      en: This is the value for mastic asphalt that runs on.
      de: Das ist der Wert für durchlaufenden Gussasphalt.
    source: {norm: DIN 4109-33 Tab. 41, via: [rigips, tabellenbuch, lehrbuch]}
    standing: corroborated
    overrides: [screed_difference.mineral]
    examples: [{in_screed_table: true, junction.continuous: true, start.lining.material: asphalt_screed, end.lining.material: asphalt_screed, fires: true},
               {end.lining.material: cement_screed, fires: false}]

  - id: screed_difference.mineral
    about: path
    when: [in_screed_table, junction.continuous]
    then: {screed_difference: 40 dB}
    because:
      en: This is the value for a cement, calcium sulphate or magnesia screed that runs on.
      de: Das ist der Wert für einen durchlaufenden Zement-, Calciumsulfat- oder Magnesiaestrich.
    source: {norm: DIN 4109-33 Tab. 41, via: [rigips, tabellenbuch, lehrbuch]}
    standing: corroborated
    examples: [{in_screed_table: true, junction.continuous: true, fires: true}, {junction.continuous: false, fires: false}]

  - id: screed_difference.light_floor
    about: path
    when: [screed_on_light_floor]
    then: {screed_difference: 40 dB}
    flag: caveat
    because: &light_floor
      en: The value for a screed that runs on holds on massive floors of 300 kg/m² or more. On this floor it may be lower still, so it can prove no pass.
      de: Der Wert für einen durchlaufenden Estrich gilt auf Massivdecken ab 300 kg/m². Auf dieser Decke kann er noch kleiner sein; ein Nachweis lässt sich damit nicht erbringen.
    source: {via: flanke}
    standing: unconfirmed
    examples: [{screed_on_light_floor: true, fires: true}, {screed_on_light_floor: false, fires: false}]

  - id: verdict.screed_on_light_floor
    about: airborne
    when: [method in (lightweight | massive), any_screed_on_light_floor, not is_measured, margin >= 0 dB]
    then: {verdict: undetermined}
    because: *light_floor
    remedy:
      en: Give the tested Dn,f,w of the screed at the foot of the wall, or let the wall interrupt the screed.
      de: Geben Sie am Wandfuß das geprüfte Dn,f,w des Estrichs an, oder lassen Sie die Wand den Estrich unterbrechen.
    in_file: screed_dnfw_db
    source: {via: flanke}
    standing: unconfirmed
    examples: [{method: lightweight, any_screed_on_light_floor: true, is_measured: false, margin: 0, fires: true}, {margin: -0.1, fires: false}]

  - id: screed_difference.not_listed
    about: path
    when: otherwise
    then: {screed_difference: junction.screed_dnfw_db}
    because:
      en: The table covers wet screeds and mastic asphalt on massive floors of 300 kg/m² or more. Under a wall on any other screed, Dn,f,w must come from a test.
      de: Die Tabelle erfasst Mörtel- und Gussasphaltestriche auf Massivdecken ab 300 kg/m². Unter einer Wand auf einem anderen Estrich muss Dn,f,w aus einer Prüfung kommen.
    source: {norm: DIN 4109-33 Tab. 41, via: rigips}
    standing: unconfirmed

  # What these details mean for footsteps
  - id: method.screed_joint
    about: impact
    when: [walls_on_the_screed, not on_one_screed, given(top.lining), building.edition == din_2018]
    then: {method: undetermined}
    because:
      en: The wall between {first.name} and {second.name} stands on the screed and bridges its joint. No method covers footsteps on that way.
      de: Die Wand zwischen {first.name} und {second.name} steht auf dem Estrich und überbrückt dessen Fuge. Für Trittschall auf diesem Weg gibt es kein Verfahren.
    remedy:
      en: Stand the wall on the bare floor, so that it interrupts the screed.
      de: Stellen Sie die Wand auf die Rohdecke, sodass sie den Estrich unterbricht.
    source: {via: flanke}
    standing: unconfirmed
    examples: [{walls_on_the_screed: true, on_one_screed: false, top.lining: screed, building.edition: din_2018, fires: true},
               {walls_on_the_screed: false, fires: false}]

  - id: timber.wall_joint_runs_past
    about: impact
    when: [timber_below, wall_passes_the_floor, building.edition == din_2018]
    then: {method: undetermined}
    because:
      en: Both timber methods need walls that the floor fully interrupts, and the wall runs past it at {junctions[wall_runs_through].name}.
      de: Beide Holzbau-Verfahren setzen voraus, dass die Decke die Wände ganz unterbricht; an {junctions[wall_runs_through].name} läuft die Wand durch.
    remedy:
      en: Prove it by a test report for this situation or by a measurement.
      de: Weisen Sie es durch einen Prüfbericht für diese Situation oder durch eine Messung nach.
    source: {via: katalog, at: "5.1"}
    standing: norm
    examples: [{timber_below: true, wall_passes_the_floor: true, building.edition: din_2018, fires: true},
               {wall_passes_the_floor: false, fires: false}]
