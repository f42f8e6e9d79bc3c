# Reinforced concrete stairs. Their figures are in topics/stairs.yaml and their conditions in rules/stairs.yaml.
catalog:
  landing_fixed:
    label: {en: "landing fixed to the wall", de: "Podest fest mit der Wand verbunden"}
    is: stair
    values: {type: landing_fixed}
    source: &table {norm: DIN 4109-32 Tab. 6, via: ziegel, at: Tab. 4.8}
    standing: norm

  flight_fixed:
    label: {en: "flight fixed to the wall", de: "Lauf fest mit der Wand verbunden"}
    is: stair
    values: {type: flight_fixed}
    source: *table
    standing: norm

  flight_detached:
    label: {en: "flight clear of the wall", de: "Lauf von der Wand abgesetzt"}
    is: stair
    values: {type: flight_detached}
    source: *table
    standing: norm

  landing_fixed_with_gap:
    label: {en: "landing fixed with a party gap behind the wall", de: "Podest fest verbunden mit Trennfuge"}
    is: stair
    values: {type: landing_fixed_with_gap}
    source: *table
    standing: norm

  flight_detached_with_gap:
    label: {en: "flight clear of the wall with a party gap", de: "Lauf abgesetzt mit Trennfuge"}
    is: stair
    values: {type: flight_detached_with_gap}
    source: *table
    standing: norm

  flight_elastic_with_gap:
    label: {en: "flight on elastic bearings with a party gap", de: "Lauf elastisch gelagert mit Trennfuge"}
    is: stair
    values: {type: flight_elastic_with_gap}
    source: *table
    standing: norm
