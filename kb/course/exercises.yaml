# Each exercise draws values into a scene, and asks for one step of one check's trace.
#   draw   the values; a list to choose from, or [from, to, step] under `range`
#   shown  figures of the trace that the question states; hints stop there
#   near   draws again until the margin is this small
- id: sum_of_levels
  topic: levels
  kind: calculate
  scene: timber
  check: impact/upper/lower
  with: {building: {timber_method: detailed}}
  draw: {lnw: {range: [32, 48, 1]}, width: {range: [3, 6, 0.5]}, depth: {range: [3, 6, 0.5]}}
  shown: {direct: direct_level, flanks: "edges[counts].level"}
  ask: detailed_level
  mistakes: [levels_added_arithmetically, only_the_loudest]
  question:
    en: "Footsteps reach a room through the floor with {direct} dB, and along its four walls with {flanks} dB. What is the level in all?"
    de: "Trittschall erreicht einen Raum durch die Decke mit {direct} dB und über seine vier Wände mit {flanks} dB. Wie hoch ist der Gesamtpegel?"
- id: sum_of_paths
  topic: levels
  kind: calculate
  scene: timber
  check: airborne/lower/upper
  with: {constructions: {slab: {rw_db: $rw}, outer: {dnfw_db: $flank}}}
  draw: {rw: {range: [58, 72, 1]}, flank: {range: [54, 66, 1]}, width: {range: [3, 6, 0.5]}}
  shown: {direct: "directs[counts].r", flanks: "paths[counts].r"}
  ask: path_sum
  mistakes: [indices_averaged, only_the_weakest]
  question:
    en: "The direct path through a floor has {direct} dB, and the four flanking paths have {flanks} dB. What is R'w?"
    de: "Der Direktweg durch eine Decke hat {direct} dB, die vier Flankenwege haben {flanks} dB. Wie groß ist R'w?"

- id: airborne_limit
  topic: requirements
  kind: calculate
  scene: floor
  check: airborne/lower/upper
  draw: {level: [minimum, enhanced], second_use: [living, bedroom, cellar, garage]}
  ask: limit
  mistakes: [minimum_for_enhanced, ordinary_floor_row]
  question:
    en: "In an apartment block ({level}), a living room lies over a room that does not belong to its flat: {second_use}. Which R'w must the floor reach?"
    de: "In einem Mehrfamilienhaus ({level}) liegt ein Wohnzimmer über einem Raum, der nicht zu seiner Wohnung gehört: {second_use}. Welches R'w muss die Decke erreichen?"
- id: impact_limit
  topic: requirements
  kind: calculate
  scene: floor
  check: impact/upper/lower
  draw: {level: [minimum, enhanced], first_use: [living, kitchen, bathroom]}
  ask: limit
  mistakes: [minimum_for_enhanced, ordinary_floor_row]
  question:
    en: "In an apartment block ({level}), a living room lies under a room of another flat: {first_use}. Which L'n,w is the most that is allowed?"
    de: "In einem Mehrfamilienhaus ({level}) liegt ein Wohnzimmer unter einem Raum einer fremden Wohnung: {first_use}. Welches L'n,w ist höchstens zulässig?"

- id: index_from_layers
  topic: mass
  kind: calculate
  scene: wall
  check: airborne/left/right
  with: &bricks
    constructions:
      party:
        mass_kg_m2: null
        layers:
          - &plaster {material: gypsum_plaster, thickness_mm: 15}
          - {material: perforated_brick, thickness_mm: $thickness, density_class: $class, mortar: thin_bed}
          - *plaster
  draw: {thickness: [115, 175, 240, 300], class: [1.2, 1.4]}
  ask: part.construction.rw
  mistakes: [plaster_forgotten, class_as_density]
  question:
    en: "A wall is {thickness} mm of perforated brick of density class {class} in thin-bed mortar, with 15 mm of gypsum plaster on each side. What is its Rw?"
    de: "Eine Wand besteht aus {thickness} mm Hochlochziegel der Rohdichteklasse {class} in Dünnbettmörtel, mit beidseitig 15 mm Gipsputz. Wie groß ist ihr Rw?"
- id: is_homogeneous
  topic: mass
  kind: decide
  scene: wall
  check: airborne/left/right
  with: *bricks
  draw: {thickness: [175, 240, 300, 365], class: [0.7, 0.8, 0.9, 1.0, 1.2]}
  ask: part.construction.quasi_homogeneous
  mistakes: [every_brick_homogeneous]
  question:
    en: "May the mass law be used for plastered perforated brick of {thickness} mm and density class {class}?"
    de: "Darf die Massekurve für verputzten Hochlochziegel von {thickness} mm und Rohdichteklasse {class} verwendet werden?"
- id: insulating_brick
  topic: mass
  kind: calculate
  scene: wall
  check: airborne/left/right
  with:
    constructions:
      party:
        mass_kg_m2: null
        rw_db: $tested
        layers: [*plaster, {material: perforated_brick, thickness_mm: 365, density_class: $class, mortar: thin_bed}, *plaster]
  draw: {class: [0.7, 0.8, 0.9], tested: {range: [46, 51, 0.5]}}
  shown: {mass: part.construction.mass}
  ask: part.construction.rw
  mistakes: [mass_law_on_insulating_brick]
  question:
    en: "A wall of 365 mm perforated brick of density class {class} weighs {mass} kg/m² with its plaster. A test report gives {tested} dB. Which Rw goes into the proof?"
    de: "Eine Wand aus 365 mm Hochlochziegel der Rohdichteklasse {class} wiegt mit Putz {mass} kg/m². Ein Prüfbericht nennt {tested} dB. Welches Rw geht in den Nachweis ein?"

- id: through_a_tee
  topic: junctions
  kind: calculate
  scene: floor
  check: airborne/lower/upper
  of: [path, south/Ff]
  sketch: south
  draw: {slab: {range: [384, 576, 48]}, outer: {range: [240, 360, 10]}}
  ask: k_rigid
  mistakes: [ratio_upside_down]
  question:
    en: "A floor of {slab} kg/m² ends in an outer wall of {outer} kg/m², which runs on above and below. What is Kij from wall to wall, from the masses alone?"
    de: "Eine Decke von {slab} kg/m² endet in einer Außenwand von {outer} kg/m², die oben und unten weiterläuft. Wie groß ist Kij von Wand zu Wand, allein aus den Massen?"
- id: through_a_cross
  topic: junctions
  kind: calculate
  scene: floor
  check: airborne/lower/upper
  of: [path, north/Ff]
  sketch: north
  draw: {slab: {range: [384, 576, 48]}, inner: {range: [200, 380, 10]}}
  ask: k_rigid
  mistakes: [ratio_upside_down, tee_for_cross]
  question:
    en: "A floor of {slab} kg/m² runs on between two inner walls of {inner} kg/m² that stand on each other. What is Kij from wall to wall, from the masses alone?"
    de: "Eine Decke von {slab} kg/m² läuft zwischen zwei übereinanderstehenden Innenwänden von {inner} kg/m² durch. Wie groß ist Kij von Wand zu Wand, allein aus den Massen?"
- id: flanking_path
  topic: junctions
  kind: calculate
  scene: floor
  check: airborne/lower/upper
  of: [path, south/Fd]
  sketch: south
  draw: {slab: {range: [384, 576, 48]}, outer: {range: [240, 360, 20]}, width: {range: [3.5, 6, 0.5]}, depth: {range: [3, 6, 0.5]}}
  shown: {wall: start_arm.rw, floor: end_arm.rw, k: k, area: check.area, length: junction.length}
  ask: r
  mistakes: [length_forgotten]
  question:
    en: "Path Fd leads from a wall of Rw {wall} dB into a floor of Rw {floor} dB, without a lining. Kij is {k} dB, the separating area {area} m² and the junction {length} m long. What is Rij?"
    de: "Der Weg Fd führt von einer Wand mit Rw {wall} dB in eine Decke mit Rw {floor} dB, ohne Vorsatzschale. Kij ist {k} dB, die Trennfläche {area} m² und der Stoß {length} m lang. Wie groß ist Rij?"

- id: mean_flank_mass
  topic: flanks
  kind: calculate
  scene: floor
  check: impact/upper/lower
  with: &mixed_walls
    constructions: {drywall: {type: lightweight, dnfw_db: 76}}
    linings: {shell: {type: tested, f0_hz: $f0, delta_rw_db: 0}}
    components:
      west_lower: {construction: party, linings: {lower: shell}}
      east_lower: {construction: drywall}
      east_upper: {construction: drywall}
  draw: &mixed {outer: {range: [240, 320, 10]}, inner: {range: [130, 220, 10]}, party: {range: [400, 500, 20]}, f0: [60, 90, 120, 124, 125, 130, 160]}
  ask: flank_mass
  mistakes: [lined_flank_in_the_mean, every_lining_takes_out]
  question:
    en: "The room under a concrete floor has a south wall of {outer} kg/m², a north wall of {inner} kg/m², a west wall of {party} kg/m² behind a lining with f0 = {f0} Hz, and a drywall to the east. What is the mean mass m'f for K?"
    de: "Der Raum unter einer Betondecke hat eine Südwand von {outer} kg/m², eine Nordwand von {inner} kg/m², eine Westwand von {party} kg/m² hinter einer Vorsatzschale mit f0 = {f0} Hz und im Osten eine Trockenbauwand. Wie groß ist die mittlere Masse m'f für K?"
- id: flanks_in_the_mean
  topic: flanks
  kind: pick
  scene: floor
  check: impact/upper/lower
  with: *mixed_walls
  draw: *mixed
  ask: flanks.in_mean
  options:
    south_lower/lower: {en: "masonry of {outer} kg/m², plastered", de: "Mauerwerk von {outer} kg/m², verputzt"}
    north_lower/lower: {en: "masonry of {inner} kg/m², plastered", de: "Mauerwerk von {inner} kg/m², verputzt"}
    west_lower/lower: {en: "masonry of {party} kg/m² behind a lining with f0 = {f0} Hz", de: "Mauerwerk von {party} kg/m² hinter einer Vorsatzschale mit f0 = {f0} Hz"}
    east_lower/lower: {en: a drywall, de: eine Trockenbauwand}
  mistakes: [lined_flank_in_the_mean, every_lining_takes_out]
  question:
    en: "The room under a concrete floor has these walls. Which of them count in the mean mass for K?"
    de: "Der Raum unter einer Betondecke hat diese Wände. Welche davon zählen für die mittlere Masse bei K?"

- id: screed_improvement
  topic: linings
  kind: calculate
  scene: floor
  check: impact/upper/lower
  with: {linings: {screed: {stiffness_mn_m3: [$stiffness, $second]}}}
  draw: {screed: {range: [90, 150, 10]}, stiffness: [10, 15, 20], second: [20, 25, 30]}
  ask: top.lining.reduction
  mistakes: [stiffnesses_added]
  question:
    en: "A cement screed of {screed} kg/m² floats on two layers of insulation, of {stiffness} and {second} MN/m³. What is ΔLw?"
    de: "Ein Zementestrich von {screed} kg/m² schwimmt auf zwei Dämmlagen mit {stiffness} und {second} MN/m³. Wie groß ist ΔLw?"
- id: screed_resonance
  topic: linings
  kind: calculate
  scene: floor
  check: impact/upper/lower
  draw: {slab: {range: [384, 576, 48]}, screed: {range: [90, 150, 10]}, stiffness: [10, 15, 20, 30]}
  ask: top.resonance
  question:
    en: "A screed of {screed} kg/m² floats on insulation of {stiffness} MN/m³, over a slab of {slab} kg/m². What is f0?"
    de: "Ein Estrich von {screed} kg/m² schwimmt auf Dämmung mit {stiffness} MN/m³ über einer Decke von {slab} kg/m². Wie groß ist f0?"
- id: airborne_improvement
  topic: linings
  kind: calculate
  scene: floor
  check: impact/upper/lower
  draw: {slab: {range: [336, 528, 48]}, screed: {range: [90, 150, 10]}, stiffness: [10, 15, 20, 30]}
  shown: {f0: top.resonance, rw: top.construction.rw}
  ask: top.gain
  question:
    en: "A screed with f0 = {f0} Hz floats on a slab of Rw {rw} dB. What is ΔRw?"
    de: "Ein Estrich mit f0 = {f0} Hz schwimmt auf einer Decke mit Rw {rw} dB. Wie groß ist ΔRw?"

- id: compared_value
  topic: small_areas
  kind: calculate
  scene: wall
  check: airborne/left/right
  draw: {width: [2, 2.4, 2.8, 3.2, 3.6, 3.96, 4, 4.8, 5.6], party: {range: [400, 560, 20]}}
  shown: {index: r_prime, area: area}
  ask: predicted
  mistakes: [small_area_ignored, small_area_wrong_sign, large_area_converted]
  question:
    en: "Two flats share {area} m² of wall. All paths together give R'w = {index} dB. Which value is compared with the limit, before u_prog?"
    de: "Zwei Wohnungen teilen {area} m² Wand. Alle Wege zusammen ergeben R'w = {index} dB. Welcher Wert wird mit der Anforderung verglichen, vor u_prog?"
- id: compared_quantity
  topic: small_areas
  kind: choose
  scene: wall
  check: airborne/left/right
  draw: {width: [3.2, 3.8, 3.96, 4, 4.04, 4.4]}
  shown: {area: area}
  ask: own_quantity
  options: {r_prime: {en: R'w, de: R'w}, dn: {en: "Dn,w", de: "Dn,w"}, r: {en: Rw of the wall alone, de: Rw der Wand allein}}
  mistakes: [small_area_ignored]
  question:
    en: "Two flats share {area} m² of wall. Which quantity is compared with the limit of DIN 4109?"
    de: "Zwei Wohnungen teilen {area} m² Wand. Welche Größe wird mit der Anforderung der DIN 4109 verglichen?"

- id: impact_margin
  topic: verdict
  kind: calculate
  scene: floor
  check: impact/upper/lower
  draw: &floors {level: [minimum, enhanced], slab: {range: [340, 600, 4]}, stiffness: [15, 20, 30]}
  shown: &result {value: value, limit: limit}
  ask: margin
  mistakes: &allowances [u_prog_forgotten, u_prog_wrong_sign]
  question:
    en: "The prediction is L'n,w = {value} dB, and the limit {limit} dB. What is the margin? It is negative if the check fails."
    de: "Die Prognose ergibt L'n,w = {value} dB, zulässig sind {limit} dB. Wie groß ist die Reserve? Sie ist negativ, wenn der Nachweis nicht erfüllt ist."
- id: impact_verdict
  topic: verdict
  kind: decide
  scene: floor
  check: impact/upper/lower
  draw: *floors
  near: 0.8
  shown: *result
  ask: verdict
  mistakes: *allowances
  question:
    en: "The prediction is L'n,w = {value} dB, and the limit {limit} dB. Does the check pass?"
    de: "Die Prognose ergibt L'n,w = {value} dB, zulässig sind {limit} dB. Ist der Nachweis erfüllt?"
- id: airborne_verdict
  topic: verdict
  kind: decide
  scene: wall
  check: airborne/left/right
  draw: {level: [minimum, enhanced], party: {range: [380, 620, 4]}, width: [4.5, 5]}
  near: 0.8
  shown: *result
  ask: verdict
  mistakes: *allowances
  question:
    en: "The prediction is R'w = {value} dB, and the limit {limit} dB. Does the check pass?"
    de: "Die Prognose ergibt R'w = {value} dB, gefordert sind {limit} dB. Ist der Nachweis erfüllt?"

- id: level_below
  topic: massive_impact
  kind: calculate
  scene: floor
  check: impact/upper/lower
  with: &carpeted {linings: {carpet: {type: soft_covering, delta_lw_db: 20}}, components: {floor: {covering: carpet}}}
  draw: &slabs {slab: {range: [384, 576, 24]}, screed: {range: [90, 140, 10]}, stiffness: [10, 15, 20, 30], inner: {range: [140, 260, 20]}}
  shown: &terms {gain: top.lining.reduction, walls: flank_mass}
  ask: predicted
  mistakes: [screed_in_the_slab, carpet_credited, k_and_kt_together, k_forgotten]
  question:
    en: "Between two flats, a slab of {slab} kg/m² carries a floating screed of {screed} kg/m² with ΔLw = {gain} dB, and a carpet with ΔLw = 20 dB. The walls of the room below weigh {walls} kg/m² on average. What is L'n,w there, before u_prog?"
    de: "Zwischen zwei Wohnungen trägt eine Rohdecke von {slab} kg/m² einen schwimmenden Estrich von {screed} kg/m² mit ΔLw = {gain} dB und einen Teppich mit ΔLw = 20 dB. Die Wände des Raums darunter wiegen im Mittel {walls} kg/m². Wie hoch ist dort L'n,w, vor u_prog?"
- id: level_beside
  topic: massive_impact
  kind: calculate
  scene: wall
  check: impact/left/right
  draw: {slab: {range: [384, 576, 24]}, screed: {range: [90, 140, 10]}, stiffness: [10, 15, 20, 30]}
  shown: {gain: reduction}
  ask: predicted
  mistakes: [screed_in_the_slab, kt_added]
  question:
    en: "A slab of {slab} kg/m² carries a floating screed of {screed} kg/m² with ΔLw = {gain} dB. What is L'n,w in the flat beside it, behind a heavy and rigidly joined wall, before u_prog?"
    de: "Eine Rohdecke von {slab} kg/m² trägt einen schwimmenden Estrich von {screed} kg/m² mit ΔLw = {gain} dB. Wie hoch ist L'n,w in der Wohnung daneben, hinter einer schweren, starr angebundenen Wand, vor u_prog?"
- id: faulty_proof
  topic: massive_impact
  kind: find_the_mistake
  scene: floor
  check: impact/upper/lower
  with: *carpeted
  draw: *slabs
  shown: {gain: top.lining.reduction, walls: flank_mass, limit: limit}
  proof: [bare_level, reduction, flank_correction, value, margin]
  ask: margin
  mistakes: [screed_in_the_slab, carpet_credited, k_and_kt_together, k_forgotten, u_prog_forgotten]
  question:
    en: "Between two flats, a slab of {slab} kg/m² carries a floating screed of {screed} kg/m² with ΔLw = {gain} dB, and a carpet with ΔLw = 20 dB. The walls of the room below weigh {walls} kg/m² on average, and the limit is {limit} dB. A draft of the proof reads: {proof}. What is wrong with it?"
    de: "Zwischen zwei Wohnungen trägt eine Rohdecke von {slab} kg/m² einen schwimmenden Estrich von {screed} kg/m² mit ΔLw = {gain} dB und einen Teppich mit ΔLw = 20 dB. Die Wände des Raums darunter wiegen im Mittel {walls} kg/m², zulässig sind {limit} dB. Im Entwurf des Nachweises steht: {proof}. Was ist daran falsch?"

- id: simplified_level
  topic: timber
  kind: calculate
  scene: timber
  check: impact/upper/lower
  of: [timber_flank, south]
  draw: {lnw: {range: [37, 50, 1]}}
  shown: {k1: k1, k2: k2}
  ask: simplified_level
  mistakes: [k2_forgotten]
  question:
    en: "A timber floor of Ln,w = {lnw} dB rests on four equal timber walls. The tables give K1 = {k1} dB and K2 = {k2} dB. What is L'n,w by the simplified method?"
    de: "Eine Holzdecke mit Ln,w = {lnw} dB liegt auf vier gleichen Holzwänden. Die Tabellen nennen K1 = {k1} dB und K2 = {k2} dB. Wie hoch ist L'n,w nach dem vereinfachten Verfahren?"
- id: timber_method
  topic: timber
  kind: choose_with_reason
  scene: timber
  check: impact/upper/lower
  with: {constructions: {outer: {sheathing: $sheathing}}}
  draw: {lnw: [33, 35, 36, 37, 38, 42], sheathing: [gypsum_on_wood_panel, gypsum_on_wood_panel, double_gypsum]}
  shown: {k1: "edges[counts].k1"}
  ask: method
  # By the rule that decides, each with the method that it leads to.
  options:
    timber.simplified: {leads_to: timber_simplified, en: "Simplified, because nothing rules it out", de: "Vereinfacht, weil nichts dagegen spricht"}
    timber.floor_too_good_for_simplified: {leads_to: timber_detailed, en: "Detailed, because the floor is too good for the tables", de: "Differenziert, weil die Decke für die Tabellen zu gut ist"}
    timber.flanks_differ: {leads_to: timber_detailed, en: "Detailed, because the walls differ", de: "Differenziert, weil sich die Wände unterscheiden"}
    method.massive_below: {leads_to: massive_below, en: "The massive method, because the room lies directly below", de: "Das Massivbau-Verfahren, weil der Raum direkt darunter liegt"}
  mistakes: [simplified_under_40]
  question:
    en: "A timber floor of Ln,w = {lnw} dB rests on four timber walls. Three are sheathed with gypsum board on wood panel, and the fourth with {sheathing}. K1 is {k1} dB. Which method applies to the room below, and why?"
    de: "Eine Holzdecke mit Ln,w = {lnw} dB liegt auf vier Holzwänden. Beplankung von dreien: Gipsplatte auf Holzwerkstoffplatte; der vierten: {sheathing}. K1 ist {k1} dB. Welches Verfahren gilt für den Raum darunter, und warum?"

- id: party_wall
  topic: party_walls
  kind: calculate
  scene: wall
  check: airborne/left/right
  with:
    building: {kind: terraced}
    constructions:
      leaf: {type: massive, mass_kg_m2: $leaf}
      party: {type: double_leaf, mass_kg_m2: null, leaves: [leaf, leaf], gap_mm: $gap, gap_fill: mineral_wool_wth}
    components: {wall: {separation: $separation}}
  draw: {leaf: {range: [160, 400, 10]}, gap: [30, 40, 49, 50, 60], separation: [complete, continuous_slab]}
  shown: {k: party_correction}
  ask: double_leaf_index
  mistakes: [one_leaf_only, full_bonus_everywhere]
  question:
    en: "A party wall has two leaves of {leaf} kg/m² each, and a gap of {gap} mm with mineral wool of type WTH. Separation at this storey: {separation}. K is {k} dB. What is R'w?"
    de: "Eine Haustrennwand hat zwei Schalen von je {leaf} kg/m² und {gap} mm Fuge mit Mineralwolle WTH. Trennung in diesem Geschoss: {separation}. K ist {k} dB. Wie groß ist R'w?"

- id: facade_limit
  topic: facades
  kind: calculate
  scene: floor
  check: facade/lower
  with: &street {components: {south_lower: {outdoor_level_db: $noise, openings: [{type: window, area_m2: $window, rw_db: $glass}]}}}
  draw: &fronts {noise: {range: [61, 70, 1]}, width: {range: [3.5, 6, 0.5]}, depth: {range: [3.5, 6, 0.5]}, window: [2, 2.5, 3, 4], glass: {range: [30, 42, 1]}}
  shown: {area: area, floor: room.area_m2}
  ask: limit
  mistakes: [kal_forgotten]
  question:
    en: "A living room of {floor} m² has {area} m² of facade, at an outdoor level La of {noise} dB. What must R'w,ges − u_prog reach, with KAL included?"
    de: "Ein Wohnzimmer von {floor} m² hat {area} m² Fassade bei einem Außenlärmpegel La von {noise} dB. Was muss R'w,ges − u_prog erreichen, KAL eingerechnet?"
- id: facade_index
  topic: facades
  kind: calculate
  scene: floor
  check: facade/lower
  with: *street
  draw: *fronts
  shown: {area: area, wall: walls.component.rw}
  ask: predicted
  mistakes: [window_alone]
  question:
    en: "A facade of {area} m² in all is a wall of Rw {wall} dB with a window of {window} m² and Rw {glass} dB. Flanks do not count. What is R'w,ges?"
    de: "Eine Fassade von insgesamt {area} m² besteht aus einer Wand mit Rw {wall} dB und einem Fenster von {window} m² mit Rw {glass} dB. Flanken zählen nicht. Wie groß ist R'w,ges?"

- id: best_path_to_treat
  topic: measures
  kind: best_measure
  scene: timber
  check: airborne/lower/upper
  with: {constructions: {slab: {rw_db: $rw}, outer: {dnfw_db: $outer_flank}, inner: {dnfw_db: $inner_flank}}}
  draw: {rw: {range: [56, 70, 1]}, outer_flank: {range: [54, 68, 1]}, inner_flank: {range: [58, 72, 1]}}
  shown: {direct: "directs[counts].r"}
  shown_paths: {outer: south/Ff, inner: north/Ff}
  ask: predicted
  options:
    floor: {with: {constructions: {slab: {rw_db: $rw + 5}}}, en: 5 dB more on the floor, de: 5 dB mehr an der Decke}
    outer: {with: {constructions: {outer: {dnfw_db: $outer_flank + 5}}}, en: 5 dB more on the outer wall, de: 5 dB mehr an der Außenwand}
    inner: {with: {constructions: {inner: {dnfw_db: $inner_flank + 5}}}, en: 5 dB more on all three inner walls, de: 5 dB mehr an allen drei Innenwänden}
  question:
    en: "The direct path through a floor has {direct} dB. The path along the outer wall has {outer} dB, and that along each of three inner walls {inner} dB. Which measure raises R'w most?"
    de: "Der Direktweg durch eine Decke hat {direct} dB. Der Weg über die Außenwand hat {outer} dB, der über jede von drei Innenwänden {inner} dB. Welche Maßnahme hebt R'w am meisten?"
- id: best_floor_measure
  topic: measures
  kind: best_measure
  scene: wall
  check: impact/left/right
  draw: {slab: {range: [336, 576, 48]}, screed: [80, 90, 100, 120], stiffness: [15, 20, 30, 40]}
  ask: predicted
  options:
    slab: {with: {constructions: {slab: {mass_kg_m2: $slab + 72}}}, en: 72 kg/m² more in the slab, de: 72 kg/m² mehr in der Rohdecke}
    screed: {with: {linings: {screed: {mass_kg_m2: $screed + 40}}}, en: 40 kg/m² more in the screed, de: 40 kg/m² mehr im Estrich}
    insulation: {with: {linings: {screed: {stiffness_mn_m3: $stiffness + -8}}}, en: insulation that is 8 MN/m³ softer, de: um 8 MN/m³ weichere Dämmung}
  question:
    en: "A slab of {slab} kg/m² carries a screed of {screed} kg/m² on insulation of {stiffness} MN/m³. Which measure lowers L'n,w most in the flat beside it?"
    de: "Eine Rohdecke von {slab} kg/m² trägt einen Estrich von {screed} kg/m² auf Dämmung mit {stiffness} MN/m³. Welche Maßnahme senkt L'n,w in der Wohnung daneben am meisten?"
