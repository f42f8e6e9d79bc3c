# Where the value of a window, door, shutter box or vent comes from.
rules:
  - id: opening.declared
    about: opening
    when: otherwise
    then: {own_rw: rw_db}
    because:
      en: The value is the one declared for the product.
      de: Es gilt der für das Produkt deklarierte Wert.
    source: {norm: DIN 4109-35, via: ziegel, at: "5.4"}
    standing: norm

  - id: opening.window_from_table
    about: opening
    when: [given(table_rw_db), not given(rw_db)]
    then: {own_rw: window_rw}
    because:
      en: The window has no declared value, so the table of constructions and its corrections apply.
      de: Für das Fenster ist kein Wert deklariert; es gilt die Konstruktionstabelle mit ihren Korrekturen.
    source: &windows {norm: DIN 4109-35 4.1.4, via: ziegel, at: 5.4.1}
    standing: norm
    examples: [{table_rw_db: 37, fires: true}, {rw_db: 39, fires: false}]

  - id: opening.door_from_parts
    about: opening
    when: [given(leaf_rw_db), not given(rw_db)]
    then: {own_rw: door_rw}
    because:
      en: The door has no declared value, so the weakest of its leaf and seals decides, up to the table's ceiling.
      de: Für die Tür ist kein Wert deklariert; es entscheidet das Schwächste von Türblatt und Dichtungen, bis zur Obergrenze der Tabelle.
    source: &doors {norm: DIN 4109-35 4.3.4, via: ziegel, at: 5.4.2}
    standing: norm
    examples: [{leaf_rw_db: 36, fires: true}, {rw_db: 32, fires: false}]

  - id: window.with_features
    about: opening
    when: [given(features)]
    then: {feature_correction: feature_sum}
    because:
      en: Each feature of the window has a correction in its row of the table.
      de: Für jedes Merkmal des Fensters nennt seine Tabellenzeile eine Korrektur.
    source: *windows
    standing: norm
    examples: [{features: [glazing_bars], fires: true}, {features: null, fires: false}]

  - id: window.plain
    about: opening
    when: otherwise
    then: {feature_correction: 0 dB}
    flag: assumption
    because:
      en: Windows from the table that list no `features` are taken as plain single casements.
      de: Fenster nach Tabelle ohne `features` gelten als einfache einflügelige Fenster.
    source: *windows
    standing: norm

  - id: window.small
    about: opening
    when: [area_m2 < 1.5 m², table_rw_db >= 40 dB]
    then: {size_correction: small_window_correction}
    because:
      en: A good window under {area_m2:limit} insulates less than the table says.
      de: Ein gutes Fenster unter {area_m2:limit} dämmt weniger, als die Tabelle nennt.
    source: {norm: DIN 4109-35 4.1.4, via: second_hand}
    standing: unconfirmed
    examples: [{area_m2: 1.49, table_rw_db: 40, fires: true}, {area_m2: 1.5, fires: false}, {table_rw_db: 39, fires: false}]

  - id: window.ordinary_size
    about: opening
    when: otherwise
    then: {size_correction: 0 dB}
    because:
      en: No correction for a small window applies.
      de: Eine Korrektur für kleine Fenster entfällt.
    source: *windows
    standing: norm

  - id: leaf.unchanged
    about: opening
    when: [not given(leaf_changes)]
    then: {leaf_rw: leaf_rw_db}
    because:
      en: The leaf is built as it was tested.
      de: Das Türblatt ist wie geprüft ausgeführt.
    source: *doors
    standing: norm
    examples: [{fires: true}, {leaf_changes: [warded_lock], fires: false}]

  - id: leaf.changed_single_layer
    about: opening
    when: [given(leaf_changes), leaf_build == single_layer]
    then: {leaf_rw: changed_single_leaf}
    because: &changed
      en: The leaf differs from the tested one, and the table gives a correction for each change.
      de: Das Türblatt weicht vom geprüften ab; die Tabelle nennt für jede Änderung eine Korrektur.
    source: *doors
    standing: norm
    examples: [{leaf_changes: [warded_lock], leaf_build: single_layer, fires: true}, {leaf_build: multi_layer, fires: false}]

  - id: leaf.changed_multi_layer
    about: opening
    when: [given(leaf_changes), leaf_build == multi_layer]
    then: {leaf_rw: changed_multi_leaf}
    because: *changed
    source: *doors
    standing: norm
    examples: [{leaf_changes: [warded_lock], leaf_build: multi_layer, fires: true}, {leaf_build: single_layer, fires: false}]

  - id: mounting.uncritical
    about: opening
    when: otherwise
    then: {rw: own_rw}
    because:
      en: The mounting joint need not be counted.
      de: Die Einbaufuge muss nicht berücksichtigt werden.
    source: &mounting {norm: DIN 4109-2 4.4.4, via: ziegel, at: Tab. 4.9}
    standing: norm

  - id: mounting.weak_joint
    about: opening
    when: [given(mounting), mounting == in_insulation, joint_lead < 10 dB]
    then: {rw: undetermined}
    because:
      en: "{name} is mounted in the insulation layer, and its joint is only {joint_lead} better than the element. Under {joint_lead:limit} the joint matters, and the sources give no formula for it."
      de: "{name} sitzt in der Dämmebene, und die Fuge ist nur {joint_lead} besser als das Element. Unter {joint_lead:limit} zählt die Fuge; dafür nennen die Quellen keine Formel."
    remedy:
      en: Choose a better joint, or mount it in the masonry.
      de: Wählen Sie eine bessere Fuge oder bauen Sie es im Mauerwerk ein.
    source: *mounting
    standing: norm
    examples: [{mounting: in_insulation, joint_lead: 9.9, fires: true}, {joint_lead: 10, fires: false}, {mounting: in_masonry, fires: false}]

  - id: mounting.assumed
    about: facade_opening
    when: [opening.type in (window | door), given(wall.outer), not given(opening.mounting)]
    then: {note: assumption}
    because:
      en: Windows and doors in {wall.component.name} are taken as mounted in the masonry, not in the insulation layer. `mounting` settles it.
      de: Fenster und Türen in {wall.component.name} gelten als im Mauerwerk eingebaut, nicht in der Dämmebene. `mounting` klärt das.
    source: *mounting
    standing: norm
    examples: [{opening.type: window, wall.outer: insulation, fires: true}, {opening.mounting: in_masonry, fires: false}]

  - id: difference.by_length
    about: opening
    when: [given(length_m)]
    then: {difference: installed_difference}
    because:
      en: The laboratory value is converted to the installed length.
      de: Der Laborwert wird auf die Einbaulänge umgerechnet.
    source: &elements {norm: DIN 4109-2 4.4.2, via: ziegel, at: "5.5"}
    standing: norm
    examples: [{length_m: 2, fires: true}, {length_m: null, fires: false}]

  - id: difference.box_without_length
    about: opening
    when: [type == shutter_box, not given(length_m)]
    then: {difference: dnew_db}
    flag: assumption
    because:
      en: "{name} gives no `length_m`, so its Dn,e,w is taken to hold for the installed length."
      de: "{name} nennt kein `length_m`; sein Dn,e,w gilt als auf die Einbaulänge bezogen."
    source: *elements
    standing: norm
    examples: [{type: shutter_box, fires: true}, {length_m: 2, fires: false}]

  - id: difference.declared
    about: opening
    when: otherwise
    then: {difference: dnew_db}
    because:
      en: The value is the one declared for the product.
      de: Es gilt der für das Produkt deklarierte Wert.
    source: *elements
    standing: norm

  - id: element.by_difference
    about: [aperture, facade_opening]
    when: [given(opening.dnew_db) or opening.type == vent, not given(opening.rw_db)]
    then: {r: by_difference}
    because:
      en: The element is described by a level difference, which does not depend on its area.
      de: Das Element ist durch eine Norm-Schallpegeldifferenz beschrieben, die nicht von seiner Fläche abhängt.
    source: *elements
    standing: norm
    examples: [{opening.type: vent, fires: true}, {opening.rw_db: 30, fires: false}]

  - id: element.by_area
    about: [aperture, facade_opening]
    when: otherwise
    then: {r: by_area}
    because:
      en: The element counts by its share of the area.
      de: Das Element zählt nach seinem Flächenanteil.
    source: *elements
    standing: norm

  - id: door.method
    about: door
    when: always
    then: {method: door_rating}
    because:
      en: A door is judged by its own sound reduction index, without the wall and the flanks.
      de: Eine Tür wird nach ihrem eigenen Schalldämm-Maß beurteilt, ohne Wand und Flanken.
    source: *doors
    standing: norm

  - id: door.quantity
    about: door
    when: always
    then: {own_quantity: r_door}
    because: &door_value
      en: Rw of the door, ready for use, is compared with the limit.
      de: Verglichen wird Rw der betriebsfertigen Tür.
    source: *doors
    standing: norm

  - id: door.predicted
    about: door
    when: [method == door_rating]
    then: {predicted: opening.rw}
    because: *door_value
    source: *doors
    standing: norm
    examples: [{method: door_rating, fires: true}]

  - id: door.not_covered
    about: door
    when: always
    then: {note: not_covered}
    because:
      en: The fitting of the frame, the adjustment of the seals, and a screed that runs on under the door.
      de: Der Einbau der Zarge, die Einstellung der Dichtungen und ein unter der Tür durchlaufender Estrich.
    source: *doors
    standing: norm
