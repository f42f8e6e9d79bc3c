# Solid timber: Rw from its mass, and its flanks by Kij. This lies outside DIN 4109-2.
rules:
  - id: rw.solid_timber
    about: construction
    when: [not given(rw_db), solid_timber, given(mass_kg_m2)]
    then: {rw: law_rw}
    flag: caveat
    because:
      en: Rw of {name} follows from the mass of its solid timber, without any screed or lining. That mass law lies outside DIN 4109.
      de: Rw von {name} folgt aus der Masse des Massivholzes, ohne Estrich und Vorsatzschalen. Diese Massekurve liegt außerhalb der DIN 4109.
    source: {via: vbacoustic}
    standing: unconfirmed
    examples: [{solid_timber: true, mass_kg_m2: 56, fires: true}, {rw_db: 40, fires: false}]

  - id: panel_mass.as_it_is
    about: construction
    when: otherwise
    then: {panel_mass: mass_kg_m2}
    because:
      en: A path along solid timber needs the mass of the bare panel, with its ballast and directly fixed boards.
      de: Ein Weg über Massivholz braucht die Masse des Rohelements samt Beschwerung und direkt befestigten Platten.
    source: {via: vbacoustic}
    standing: unconfirmed

  - id: panel_mass.very_heavy
    about: construction
    when: [given(mass_kg_m2), mass_kg_m2 > heaviest_panel]
    then: {panel_mass: heaviest_panel}
    bound: at_least
    settled_by: rw_db
    because:
      en: "{name} weighs {mass_kg_m2}, and its mass law ends at {heaviest_panel}. More mass does not insulate less, so Rw is taken at the law's end."
      de: "{name} wiegt {mass_kg_m2}; die Massekurve endet bei {heaviest_panel}. Mehr Masse dämmt nicht schlechter, daher ist Rw am Ende der Kurve angesetzt."
    source: {via: flanke}
    standing: unconfirmed
    examples: [{mass_kg_m2: 161, heaviest_panel: 160, fires: true}, {mass_kg_m2: 160, fires: false}]

  - id: law_rw.plain
    about: construction
    when: otherwise
    then: {law_rw: timber_law}
    because:
      en: The panel counts with its directly fixed boards.
      de: Das Element zählt samt direkt befestigten Platten.
    source: {via: vbacoustic}
    standing: unconfirmed

  - id: law_rw.loose_ballast
    about: construction
    when: [given(loose_ballast), loose_ballast, panel_mass >= 140 kg/m²]
    then: {law_rw: ballast_law}
    because:
      en: Loose ballast damps the floor, which has a mass law of its own from {panel_mass:limit} on.
      de: Eine lose Beschwerung bedämpft die Decke; dafür gilt ab {panel_mass:limit} eine eigene Massekurve.
    source: {via: vbacoustic}
    standing: unconfirmed
    examples: [{loose_ballast: true, panel_mass: 140, fires: true}, {panel_mass: 139, fires: false}]

  - id: panel_rw.single
    about: construction
    when: [single_panel, given(rw_db)]
    then: {panel_rw: rw_db}
    because:
      en: The tested Rw is taken as that of a single panel without linings.
      de: Das geprüfte Rw gilt als das eines einschaligen Elements ohne Vorsatzschalen.
    source: {via: vbacoustic}
    standing: unconfirmed
    examples: [{single_panel: true, rw_db: 36.7, fires: true}, {single_panel: false, fires: false}]

  - id: panel_rw.built_up
    about: construction
    when: [not single_panel, given(rw_db)]
    then: {panel_rw: lower_rw}
    because:
      en: The tested Rw of {name} includes a screed, lining or second leaf. Flanking sound passes through the bare panel, so its mass decides.
      de: Das geprüfte Rw von {name} enthält Estrich, Vorsatzschale oder zweite Schale. Flankenschall läuft durch das Rohelement; daher entscheidet dessen Masse.
    source: {via: vbacoustic}
    standing: unconfirmed
    examples: [{single_panel: false, rw_db: 74, fires: true}, {single_panel: true, fires: false}]

  - id: panel_rw.from_mass
    about: construction
    when: otherwise
    then: {panel_rw: law_rw}
    because:
      en: Rw of the panel follows from its mass.
      de: Rw des Elements folgt aus seiner Masse.
    source: {via: vbacoustic}
    standing: unconfirmed

  - id: gain.tested_on_solid_timber
    about: face
    when: [construction.solid_timber, lining.type == tested, given(lining.delta_rw_db), construction.single_panel]
    then: {gain: lining.delta_rw_db}
    flag: assumption
    because:
      en: The tested improvement of {lining.name} is credited. It is taken to have been measured on solid timber like {construction.name}.
      de: Die geprüfte Verbesserung durch {lining.name} wird angerechnet. Angesetzt ist, dass sie an Massivholz wie {construction.name} gemessen wurde.
    source: {via: vbacoustic}
    standing: unconfirmed
    overrides: [gain.tested_on_other_part]
    examples: [{construction.solid_timber: true, construction.single_panel: true, lining.type: tested, lining.delta_rw_db: 12, fires: true},
               {construction.single_panel: false, fires: false}]

  - id: panel_gain.tested
    about: flank_end
    when: [lining.type == tested, given(lining.delta_rw_db)]
    then: {panel_gain: lining.delta_rw_db}
    flag: assumption
    because:
      en: The tested improvement of {lining.name} is credited. It is taken to have been measured on solid timber like {construction.name}.
      de: Die geprüfte Verbesserung durch {lining.name} wird angerechnet. Angesetzt ist, dass sie an Massivholz wie {construction.name} gemessen wurde.
    source: {via: vbacoustic}
    standing: unconfirmed
    examples: [{lining.type: tested, lining.delta_rw_db: 12, fires: true}, {lining.delta_rw_db: null, fires: false}]

  - id: panel_gain.floor_build_up
    about: flank_end
    when: [face.walked_on, given(construction.screed), given(construction.rw_db)]
    then: {panel_gain: construction.build_up_gain}
    because:
      en: The floor has no ceiling, so all that its tested Rw exceeds the bare panel's is owed to the build-up on top.
      de: Die Decke hat keine Unterdecke; was ihr geprüftes Rw über dem des Rohelements liegt, bewirkt daher der Aufbau darauf.
    source: {via: vbacoustic}
    standing: unconfirmed
    overrides: [panel_gain.tested, panel_gain.untested]
    examples: [{face.walked_on: true, construction.screed: dry, construction.rw_db: 74, fires: true}, {face.walked_on: false, fires: false}]

  - id: panel_gain.untested
    about: flank_end
    when: [given(lining), lining.type != tested or not given(lining.delta_rw_db)]
    then: {panel_gain: 0 dB}
    flag: assumption
    because:
      en: "{lining.name} gets no airborne credit on solid timber. Only a lining with a tested ΔRw does."
      de: "{lining.name} wird vor Massivholz beim Luftschall nicht angerechnet. Angerechnet wird nur eine Vorsatzschale mit geprüftem ΔRw."
    in_file: ["type: tested", delta_rw_db]
    source: {via: vbacoustic}
    standing: unconfirmed
    examples: [{lining: layer, lining.type: timber_lining, fires: true}, {lining: null, fires: false}]

  - id: panel_gain.none
    about: flank_end
    when: otherwise
    then: {panel_gain: 0 dB}
    because:
      en: This side has no lining.
      de: Diese Seite hat keine Vorsatzschale.
    source: {via: vbacoustic}
    standing: unconfirmed

  # `light_ends == 2` is implied by `by_kij`. Asked first, it spares a massive path that step.
  - id: path.solid_timber_counts
    about: path
    when: [light_ends == 2, by_kij]
    then: {counts: true}
    because:
      en: Between solid timber parts, the paths round the corner count too.
      de: Zwischen Massivholzbauteilen zählen auch die Wege über Eck.
    source: {via: vbacoustic}
    standing: unconfirmed
    overrides: [path.light_flank_only_ff, path.light_part_only_ff, path.light_round_an_edge]
    examples: [{light_ends: 2, by_kij: true, fires: true}, {by_kij: false, fires: false}, {light_ends: 1, by_kij: false, fires: false}]

  - id: path.solid_timber
    about: path
    when: [light_ends == 2, by_kij]
    then: {r: solid_flank}
    flag: caveat
    because:
      en: DIN 4109-2 has no method for flanks of solid timber. They are calculated like massive ones, with Rw and Kij, which lies outside that norm.
      de: DIN 4109-2 hat kein Verfahren für Massivholzflanken. Sie sind wie massive mit Rw und Kij gerechnet; das liegt außerhalb dieser Norm.
    source: {via: vbacoustic}
    standing: unconfirmed
    overrides: [path.light]
    examples: [{light_ends: 2, by_kij: true, fires: true}, {by_kij: false, fires: false}, {light_ends: 1, by_kij: false, fires: false}]

  - id: path.into_two_leaves
    about: path
    when: [light_ends == 2, by_kij, role != Ff, not given(test), into_built_up_wall]
    then: {r: solid_flank}
    bound: at_least
    because:
      en: The separating wall of solid timber has a second leaf or a lining. Its paths Fd and Df are taken as through one bare panel, which insulates less, and lie outside DIN 4109-2.
      de: Die Massivholz-Trennwand hat eine zweite Schale oder eine Vorsatzschale. Ihre Wege Fd und Df sind wie über ein einzelnes Rohelement angesetzt, das schlechter dämmt, und liegen außerhalb der DIN 4109-2.
    remedy:
      en: Give a tested Kij for these paths at {junction.name}, or line the flanks.
      de: Geben Sie an {junction.name} ein geprüftes Kij für diese Wege an, oder verkleiden Sie die Flanken.
    in_file: tested_k
    source: {via: flanke}
    standing: unconfirmed
    overrides: [path.light, path.solid_timber]
    examples: [{light_ends: 2, by_kij: true, role: Fd, into_built_up_wall: true, fires: true}, {role: Ff, fires: false},
               {light_ends: 1, by_kij: false, fires: false}]

  - id: dnfw.solid_on_one_side
    about: flank_end
    when: [kind == solid]
    then: {dnfw: solid_run}
    bound: at_least
    settled_by: construction.dnfw_db
    because:
      en: At {junction.name} the flank is solid timber on one side only. It is taken as if {construction.name} ran on, and the worse side counts. That lies outside DIN 4109-2.
      de: An {junction.name} ist die Flanke nur auf einer Seite Massivholz. Sie ist angesetzt, als liefe {construction.name} weiter; es zählt die schlechtere Seite. Das liegt außerhalb der DIN 4109-2.
    source: {via: flanke}
    standing: unconfirmed
    examples: [{kind: solid, fires: true}, {kind: tested, fires: false}]

  - id: solid_joint.turn
    about: path
    when: [not in_line]
    then: {solid_joint: turn}
    because:
      en: The path turns the corner.
      de: Der Weg führt über Eck.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{in_line: false, fires: true}, {in_line: true, fires: false}]

  - id: solid_joint.wall_at_floor
    about: path
    when: [in_line, not start_arm.component.horizontal, past_floor, not junction.continuous, not junction.wall_runs_through]
    then: {solid_joint: wall_at_floor}
    flag: assumption
    because:
      en: The floor is taken to lie between the solid timber walls and to interrupt them.
      de: Angesetzt ist, dass die Decke zwischen den Massivholzwänden liegt und sie unterbricht.
    in_file: junctions.wall_joint
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{in_line: true, start_arm.component.horizontal: false, past_floor: true, junction.continuous: false, junction.wall_runs_through: false, fires: true},
               {junction.continuous: true, fires: false}]

  - id: solid_joint.wall_cut
    about: path
    when: [in_line, not start_arm.component.horizontal, not past_floor, given(junction.wall_joint), junction.wall_joint in (cut | elements_separated)]
    then: {solid_joint: wall_cut}
    because:
      en: The wall is cut at the partition.
      de: Die Wand ist an der Trennwand getrennt.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{in_line: true, start_arm.component.horizontal: false, past_floor: false, junction.wall_joint: cut, fires: true},
               {junction.wall_joint: runs_through, fires: false}]

  - id: solid_joint.wall_interrupted
    about: path
    when: [in_line, not start_arm.component.horizontal, not past_floor, given(junction.wall_joint), junction.wall_joint == interrupted]
    then: {solid_joint: wall_interrupted}
    because:
      en: The partition interrupts the wall.
      de: Die Trennwand unterbricht die Wand.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{in_line: true, start_arm.component.horizontal: false, past_floor: false, junction.wall_joint: interrupted, fires: true},
               {junction.wall_joint: cut, fires: false}]

  - id: solid_joint.wall_through
    about: path
    when: otherwise
    then: {solid_joint: wall_through}
    because:
      en: Nothing shows that the wall is parted.
      de: Nichts belegt, dass die Wand getrennt ist.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed

  - id: solid_joint.floor_cut
    about: path
    when: [in_line, start_arm.component.horizontal, given(junction.floor_joint), junction.floor_joint]
    then: {solid_joint: floor_cut}
    because:
      en: The floor is cut at the wall.
      de: Die Decke ist an der Wand getrennt.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    overrides: [solid_joint.floor_through]
    examples: [{in_line: true, start_arm.component.horizontal: true, junction.floor_joint: true, fires: true},
               {junction.floor_joint: false, fires: false}]

  - id: solid_joint.floor_through
    about: path
    when: [in_line, start_arm.component.horizontal]
    then: {solid_joint: floor_through}
    because:
      en: Nothing shows that the floor is cut.
      de: Nichts belegt, dass die Decke getrennt ist.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{in_line: true, start_arm.component.horizontal: true, fires: true}, {in_line: false, fires: false}]

  - id: k_listed.by_masses
    about: path
    when: [all_weighed]
    then: {k_listed: k_curve}
    because:
      en: The publications differ on this junction, and the worst of their values counts.
      de: Die Veröffentlichungen weichen für diesen Stoß voneinander ab; es zählt ihr ungünstigster Wert.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{all_weighed: true, fires: true}, {all_weighed: false, fires: false}]

  - id: k_listed.without_masses
    about: path
    when: [not all_weighed]
    then: {k_listed: k_least}
    bound: at_least
    because:
      en: Not every part at a junction of solid timber has a timber mass, so the lowest Kij at any mass ratio is taken.
      de: Nicht jedes Bauteil an einem Massivholzstoß hat eine Holzmasse; angesetzt ist daher das kleinste Kij über alle Massenverhältnisse.
    remedy:
      en: Give the masses of the timber parts that meet at {junction.name}, or a tested Kij.
      de: Geben Sie die Massen der Holzbauteile an {junction.name} an, oder ein geprüftes Kij.
    in_file: [mass_kg_m2, tested_k]
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{all_weighed: false, fires: true}, {all_weighed: true, fires: false}]

  - id: k_listed.not_held
    about: path
    when: [solid_joint in (wall_through | floor_through), solid_across == 0]
    then: {k_listed: k_min}
    because:
      en: No solid timber holds the panel that runs through, so only the least junction index counts.
      de: Kein Massivholz hält das durchlaufende Element; es zählt nur das Mindest-Stoßstellendämm-Maß.
    source: {via: flanke}
    standing: unconfirmed
    overrides: [k_listed.by_masses, k_listed.without_masses]
    examples: [{solid_joint: wall_through, solid_across: 0, fires: true}, {solid_across: 1, fires: false}]

  - id: k_as_built.rigid
    about: path
    when: otherwise
    then: {k_as_built: k_listed}
    because:
      en: No elastic layer with a tested improvement lies on this path.
      de: Auf diesem Weg liegt keine elastische Zwischenschicht mit geprüfter Verbesserung.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed

  - id: k_as_built.on_elastomer
    about: path
    when: [decoupled_ends > 0, given(junction.delta_k_db)]
    then: {k_as_built: k_on_elastomer}
    flag: assumption
    because:
      en: The improvement by the elastic layer is taken to hold with the fasteners used. With ordinary screws and brackets it is only 2 to 3 dB.
      de: Angesetzt ist, dass die Verbesserung durch die elastische Zwischenschicht mit den verwendeten Verbindungsmitteln gilt. Mit üblichen Schrauben und Winkeln beträgt sie nur 2 bis 3 dB.
    source: {via: binderholz, at: S. 58}
    standing: unconfirmed
    examples: [{decoupled_ends: 1, junction.delta_k_db: 5, fires: true}, {decoupled_ends: 0, fires: false}]

  - id: solid_k.tested
    about: path
    when: [given(test)]
    then: {solid_k: test.k_db}
    because:
      en: A tested junction index replaces the listed one.
      de: Ein geprüftes Stoßstellendämm-Maß ersetzt den Tabellenwert.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    overrides: [solid_k.wall_unstated, solid_k.floor_unstated]
    examples: [{test: report, fires: true}, {test: null, fires: false}]

  - id: solid_k.listed
    about: path
    when: otherwise
    then: {solid_k: k_as_built}
    because:
      en: "The junction's detail decides: {solid_joint}."
      de: "Es entscheidet das Detail des Stoßes: {solid_joint}."
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed

  - id: solid_k.wall_unstated
    about: path
    when: [solid_joint == wall_through, not given(junction.wall_joint), not junction.continuous]
    then: {solid_k: k_as_built}
    bound: at_least
    settled_by: junction.wall_joint
    because:
      en: "The project does not say how the solid timber wall meets the partition, so the worst detail is taken: it runs through."
      de: Das Projekt nennt den Anschluss der Massivholzwand an die Trennwand nicht; angesetzt ist das ungünstigste Detail mit durchlaufender Wand.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{solid_joint: wall_through, junction.continuous: false, fires: true}, {junction.wall_joint: runs_through, fires: false}]

  - id: solid_k.floor_unstated
    about: path
    when: [solid_joint == floor_through, not given(junction.floor_joint)]
    then: {solid_k: k_as_built}
    bound: at_least
    settled_by: junction.floor_joint
    because:
      en: "The project does not say whether the solid timber floor is cut at the wall, so the worst detail is taken: it runs through."
      de: Das Projekt sagt nicht, ob die Massivholzdecke an der Wand getrennt ist; angesetzt ist das ungünstigste Detail mit durchlaufender Decke.
    source: {via: [vbacoustic, binderholz]}
    standing: unconfirmed
    examples: [{solid_joint: floor_through, fires: true}, {junction.floor_joint: false, fires: false}]

  - id: forecast.fails_without_some_paths
    about: airborne
    when: [method == lightweight, lacks_panel_mass, not vdi_governs, best_margin < 0 dB]
    then: {forecast: at_best}
    flag: caveat
    because:
      en: Paths over a built-up part of solid timber are left out, since the mass of its bare panel is not given. The others miss the limit by themselves, and the true value is lower still.
      de: Wege über ein mehrschichtiges Massivholzbauteil fehlen, weil die Masse seines Rohelements nicht angegeben ist. Schon die übrigen verfehlen die Anforderung; der wahre Wert liegt noch darunter.
    in_file: mass_kg_m2
    source: {via: flanke}
    standing: unconfirmed
    examples: [{method: lightweight, lacks_panel_mass: true, vdi_governs: false, best_margin: -0.1, fires: true}, {best_margin: 0, fires: false}]
