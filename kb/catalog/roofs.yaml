# Timber roofs over a separating wall. The names follow DIN 4109-33: table, row and junction.
catalog:
  roof_31_1_a:
    label: {en: "rigid foam above the rafters; battens and insulation interrupted", de: "Hartschaum auf den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 53}
    build_up: [{en: "as DIN 4109-33 table 9, row 1", de: "nach DIN 4109-33 Tabelle 9, Zeile 1"}]
    caveat: &footnotes
      en: Footnotes of DIN 4109-33 may add to or take from this value, for example for continuous battens.
      de: Fußnoten der DIN 4109-33 können diesen Wert erhöhen oder mindern, etwa bei durchlaufender Lattung.
    source: {norm: DIN 4109-33 Tab. 31 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_1_b:
    label: {en: "rigid foam above the rafters; interrupted, wall head damped", de: "Hartschaum auf den Sparren; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 58}
    build_up: [{en: "as DIN 4109-33 table 9, row 1", de: "nach DIN 4109-33 Tabelle 9, Zeile 1"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_1_c:
    label: {en: "rigid foam above the rafters; interrupted, wall head damped and sealed off", de: "Hartschaum auf den Sparren; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 65}
    build_up: [{en: "as DIN 4109-33 table 9, row 1", de: "nach DIN 4109-33 Tabelle 9, Zeile 1"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_2_a:
    label: {en: "rigid foam above the rafters; battens and insulation interrupted", de: "Hartschaum auf den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 56}
    build_up: [{en: "as DIN 4109-33 table 9, row 2", de: "nach DIN 4109-33 Tabelle 9, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_2_b:
    label: {en: "rigid foam above the rafters; interrupted, wall head damped", de: "Hartschaum auf den Sparren; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 60}
    build_up: [{en: "as DIN 4109-33 table 9, row 2", de: "nach DIN 4109-33 Tabelle 9, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_2_c:
    label: {en: "rigid foam above the rafters; interrupted, wall head damped and sealed off", de: "Hartschaum auf den Sparren; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 69}
    build_up: [{en: "as DIN 4109-33 table 9, row 2", de: "nach DIN 4109-33 Tabelle 9, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_3_a:
    label: {en: "rigid foam above the rafters; battens and insulation interrupted", de: "Hartschaum auf den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 53}
    build_up: [{en: "as DIN 4109-33 table 9, row 4", de: "nach DIN 4109-33 Tabelle 9, Zeile 4"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 3, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_3_b:
    label: {en: "rigid foam above the rafters; interrupted, wall head damped", de: "Hartschaum auf den Sparren; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 60}
    build_up: [{en: "as DIN 4109-33 table 9, row 4", de: "nach DIN 4109-33 Tabelle 9, Zeile 4"}]
    caveat: &lower_bound
      en: Dn,f,w is a lower bound. Footnotes of DIN 4109-33 may add to or take from this value, for example for continuous battens.
      de: Dn,f,w ist eine untere Schranke. Fußnoten der DIN 4109-33 können diesen Wert erhöhen oder mindern, etwa bei durchlaufender Lattung.
    source: {norm: DIN 4109-33 Tab. 31 Zeile 3, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_3_c:
    label: {en: "rigid foam above the rafters; interrupted, wall head damped and sealed off", de: "Hartschaum auf den Sparren; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 72}
    build_up: [{en: "as DIN 4109-33 table 9, row 4", de: "nach DIN 4109-33 Tabelle 9, Zeile 4"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 3, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_4_a:
    label: {en: "rigid foam above the rafters; battens and insulation interrupted", de: "Hartschaum auf den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 60}
    build_up: [{en: "as DIN 4109-33 table 9, row 5", de: "nach DIN 4109-33 Tabelle 9, Zeile 5"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 4, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_4_b:
    label: {en: "rigid foam above the rafters; interrupted, wall head damped", de: "Hartschaum auf den Sparren; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 66}
    build_up: [{en: "as DIN 4109-33 table 9, row 5", de: "nach DIN 4109-33 Tabelle 9, Zeile 5"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 4, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_31_4_c:
    label: {en: "rigid foam above the rafters; interrupted, wall head damped and sealed off", de: "Hartschaum auf den Sparren; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 73}
    build_up: [{en: "as DIN 4109-33 table 9, row 5", de: "nach DIN 4109-33 Tabelle 9, Zeile 5"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 31 Zeile 4, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_32_1_a:
    label: {en: "mineral wool above the rafters; battens and insulation interrupted", de: "Mineralwolle auf den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 65}
    build_up: [{en: "as DIN 4109-33 table 10, row 1", de: "nach DIN 4109-33 Tabelle 10, Zeile 1"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 32 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_32_1_b:
    label: {en: "mineral wool above the rafters; interrupted, wall head damped", de: "Mineralwolle auf den Sparren; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 68}
    build_up: [{en: "as DIN 4109-33 table 10, row 1", de: "nach DIN 4109-33 Tabelle 10, Zeile 1"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 32 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_32_1_c:
    label: {en: "mineral wool above the rafters; interrupted, wall head damped and sealed off", de: "Mineralwolle auf den Sparren; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 75}
    build_up: [{en: "as DIN 4109-33 table 10, row 1", de: "nach DIN 4109-33 Tabelle 10, Zeile 1"}]
    caveat: *lower_bound
    source: {norm: DIN 4109-33 Tab. 32 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_32_2_a:
    label: {en: "mineral wool above the rafters; battens and insulation interrupted", de: "Mineralwolle auf den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 69}
    build_up: [{en: "as DIN 4109-33 table 10, row 2", de: "nach DIN 4109-33 Tabelle 10, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 32 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_32_2_b:
    label: {en: "mineral wool above the rafters; interrupted, wall head damped", de: "Mineralwolle auf den Sparren; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 70}
    build_up: [{en: "as DIN 4109-33 table 10, row 2", de: "nach DIN 4109-33 Tabelle 10, Zeile 2"}]
    caveat: *lower_bound
    source: {norm: DIN 4109-33 Tab. 32 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_32_2_c:
    label: {en: "mineral wool above the rafters; interrupted, wall head damped and sealed off", de: "Mineralwolle auf den Sparren; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 75}
    build_up: [{en: "as DIN 4109-33 table 10, row 2", de: "nach DIN 4109-33 Tabelle 10, Zeile 2"}]
    caveat: *lower_bound
    source: {norm: DIN 4109-33 Tab. 32 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_33_1_a:
    label: {en: "wood fibre above the rafters; battens and insulation interrupted", de: "Holzfaser auf den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 63}
    build_up: [{en: "as DIN 4109-33 table 11, row 1", de: "nach DIN 4109-33 Tabelle 11, Zeile 1"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 33 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_33_1_b:
    label: {en: "wood fibre above the rafters; interrupted, wall head damped", de: "Holzfaser auf den Sparren; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 65}
    build_up: [{en: "as DIN 4109-33 table 11, row 1", de: "nach DIN 4109-33 Tabelle 11, Zeile 1"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 33 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_33_1_c:
    label: {en: "wood fibre above the rafters; interrupted, wall head damped and sealed off", de: "Holzfaser auf den Sparren; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 75}
    build_up: [{en: "as DIN 4109-33 table 11, row 1", de: "nach DIN 4109-33 Tabelle 11, Zeile 1"}]
    caveat: *lower_bound
    source: {norm: DIN 4109-33 Tab. 33 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_33_2_a:
    label: {en: "wood fibre above the rafters; battens and insulation interrupted", de: "Holzfaser auf den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 69}
    build_up: [{en: "as DIN 4109-33 table 11, row 2", de: "nach DIN 4109-33 Tabelle 11, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 33 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_33_2_b:
    label: {en: "wood fibre above the rafters; interrupted, wall head damped", de: "Holzfaser auf den Sparren; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 70}
    build_up: [{en: "as DIN 4109-33 table 11, row 2", de: "nach DIN 4109-33 Tabelle 11, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 33 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_33_2_c:
    label: {en: "wood fibre above the rafters; interrupted, wall head damped and sealed off", de: "Holzfaser auf den Sparren; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 75}
    build_up: [{en: "as DIN 4109-33 table 11, row 2", de: "nach DIN 4109-33 Tabelle 11, Zeile 2"}]
    caveat: *lower_bound
    source: {norm: DIN 4109-33 Tab. 33 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_34_1_a:
    label: {en: "fibre insulation between the rafters; battens and insulation interrupted", de: "Faserdämmstoff zwischen den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 75}
    build_up: [{en: "as DIN 4109-33 table 12, row 1", de: "nach DIN 4109-33 Tabelle 12, Zeile 1"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 34 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_34_2_a:
    label: {en: "fibre insulation between the rafters; battens and insulation interrupted", de: "Faserdämmstoff zwischen den Sparren; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 79}
    build_up: [{en: "as DIN 4109-33 table 12, row 2", de: "nach DIN 4109-33 Tabelle 12, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 34 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_35_1_a:
    label: {en: "mineral wool, build-up of table 13; battens and insulation interrupted", de: "Mineralwolle, Aufbau nach Tabelle 13; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 75}
    build_up: [{en: "as DIN 4109-33 table 13, row 1", de: "nach DIN 4109-33 Tabelle 13, Zeile 1"}]
    caveat: *lower_bound
    source: {norm: DIN 4109-33 Tab. 35 Zeile 1, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_35_2_a:
    label: {en: "mineral wool, build-up of table 13; battens and insulation interrupted", de: "Mineralwolle, Aufbau nach Tabelle 13; Lattung und Dämmung getrennt"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 70}
    build_up: [{en: "as DIN 4109-33 table 13, row 2", de: "nach DIN 4109-33 Tabelle 13, Zeile 2"}]
    caveat: *lower_bound
    source: {norm: DIN 4109-33 Tab. 35 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_35_2_b:
    label: {en: "mineral wool, build-up of table 13; interrupted, wall head damped", de: "Mineralwolle, Aufbau nach Tabelle 13; getrennt, Wandkopf bedämpft"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 72}
    build_up: [{en: "as DIN 4109-33 table 13, row 2", de: "nach DIN 4109-33 Tabelle 13, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 35 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_35_2_c:
    label: {en: "mineral wool, build-up of table 13; interrupted, wall head damped and sealed off", de: "Mineralwolle, Aufbau nach Tabelle 13; getrennt, Wandkopf bedämpft und abgeschottet"}
    is: construction
    group: roof
    values: {type: lightweight, dnfw_db: 75}
    build_up: [{en: "as DIN 4109-33 table 13, row 2", de: "nach DIN 4109-33 Tabelle 13, Zeile 2"}]
    caveat: *footnotes
    source: {norm: DIN 4109-33 Tab. 35 Zeile 2, via: ziegel, at: Tab. 7.4}
    standing: norm

  roof_interrupted:
    label: {en: "any timber roof that the wall passes right through", de: "jedes Holzdach, durch das die Wand ganz hindurchgeführt ist"}
    is: construction
    group: roof
    values: {type: lightweight, interrupted: true}
    source: {norm: DIN 4109-33 5.2, via: ziegel, at: Tab. 7.4}
    standing: norm
