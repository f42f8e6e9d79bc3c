# Soft coverings, for massive floors only.
catalog:
  linoleum:
    label: {en: "composite linoleum", de: "Linoleum-Verbundbelag"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 14}
    caveat: &glued {en: "The value holds only where the covering is glued down.", de: "Der Wert gilt nur für aufgeklebten Belag."}
    source: &table {norm: DIN 4109-34 Tab. 2, via: ziegel, at: Tab. 4.6}
    standing: norm

  pvc_on_jute:
    label: {en: "PVC on jute felt", de: "PVC auf Jutefilz"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 13}
    caveat: *glued
    source: *table
    standing: norm

  pvc_on_cork:
    label: {en: "PVC on corkment", de: "PVC auf Korkment"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 16}
    caveat: *glued
    source: *table
    standing: norm

  pvc_on_foam:
    label: {en: "PVC on foam", de: "PVC auf Schaumstoff"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 16}
    caveat: *glued
    source: *table
    standing: norm

  pvc_on_fleece:
    label: {en: "PVC on synthetic fleece", de: "PVC auf Synthesefaser-Vlies"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 13}
    caveat: *glued
    source: *table
    standing: norm

  needle_felt:
    label: {en: "needle felt, 5 mm", de: "Nadelvlies, 5 mm"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 20}
    source: *table
    standing: norm

  foam_backed_carpet_4mm:
    label: {en: "pile carpet with foam backing, 4 mm", de: "Polteppich mit Schaumrücken, 4 mm"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 19}
    source: *table
    standing: norm

  foam_backed_carpet_6mm:
    label: {en: "pile carpet with foam backing, 6 mm", de: "Polteppich mit Schaumrücken, 6 mm"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 24}
    source: *table
    standing: norm

  foam_backed_carpet_8mm:
    label: {en: "pile carpet with foam backing, 8 mm", de: "Polteppich mit Schaumrücken, 8 mm"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 28}
    source: *table
    standing: norm

  carpet_4mm:
    label: {en: "pile carpet without foam backing, 4 mm", de: "Polteppich ohne Schaumrücken, 4 mm"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 19}
    source: *table
    standing: norm

  carpet_6mm:
    label: {en: "pile carpet without foam backing, 6 mm", de: "Polteppich ohne Schaumrücken, 6 mm"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 21}
    source: *table
    standing: norm

  carpet_8mm:
    label: {en: "pile carpet without foam backing, 8 mm", de: "Polteppich ohne Schaumrücken, 8 mm"}
    is: lining
    group: covering
    values: {type: soft_covering, delta_lw_db: 24}
    source: *table
    standing: norm
