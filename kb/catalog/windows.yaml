# Single windows with insulating glass that close tightly and have no vent. All figures are minima.
catalog:
  window_25:
    label: {en: "glass 6 mm in all with a 8 mm cavity, or glazing of Rw 27 dB", de: "Glas insgesamt 6 mm mit 8 mm Zwischenraum oder Verglasung mit Rw 27 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 25}
    build_up: [{en: "no rebate seal needed", de: "keine Falzdichtung nötig"}]
    source: &table {norm: DIN 4109-35 Tab. 1, via: ziegel, at: Tab. 5.13}
    standing: norm

  window_30:
    label: {en: "glass 6 mm in all with a 12 mm cavity, or glazing of Rw 30 dB", de: "Glas insgesamt 6 mm mit 12 mm Zwischenraum oder Verglasung mit Rw 30 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 30}
    build_up: [{en: "one rebate seal all round", de: "eine umlaufende Falzdichtung"}]
    source: *table
    standing: norm

  window_33:
    label: {en: "glass 4 + 4 mm with a 12 mm cavity, or glazing of Rw 30 dB", de: "Glas 4 + 4 mm mit 12 mm Zwischenraum oder Verglasung mit Rw 30 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 33, c_db: -2, ctr_db: -5}
    build_up: [{en: "one rebate seal all round", de: "eine umlaufende Falzdichtung"}]
    source: *table
    standing: norm

  window_34:
    label: {en: "glass 4 + 4 mm with a 16 mm cavity, or glazing of Rw 30 dB", de: "Glas 4 + 4 mm mit 16 mm Zwischenraum oder Verglasung mit Rw 30 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 34, c_db: -2, ctr_db: -5}
    build_up: [{en: "one rebate seal all round", de: "eine umlaufende Falzdichtung"}]
    source: *table
    standing: norm

  window_35:
    label: {en: "glass 6 + 4 mm with a 12 mm cavity, or glazing of Rw 32 dB", de: "Glas 6 + 4 mm mit 12 mm Zwischenraum oder Verglasung mit Rw 32 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 35, c_db: -2, ctr_db: -4}
    build_up: [{en: "one rebate seal all round", de: "eine umlaufende Falzdichtung"}]
    source: *table
    standing: norm

  window_36:
    label: {en: "glass 6 + 4 mm with a 16 mm cavity, or glazing of Rw 33 dB", de: "Glas 6 + 4 mm mit 16 mm Zwischenraum oder Verglasung mit Rw 33 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 36, c_db: -1, ctr_db: -4}
    build_up: [{en: "one rebate seal all round", de: "eine umlaufende Falzdichtung"}]
    source: *table
    standing: norm

  window_37:
    label: {en: "glass 6 + 4 mm with a 16 mm cavity, or glazing of Rw 35 dB", de: "Glas 6 + 4 mm mit 16 mm Zwischenraum oder Verglasung mit Rw 35 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 37, c_db: -1, ctr_db: -4}
    build_up: [{en: "one rebate seal all round", de: "eine umlaufende Falzdichtung"}]
    source: *table
    standing: norm

  window_38:
    label: {en: "glass 8 + 4 mm with a 16 mm cavity, or glazing of Rw 38 dB", de: "Glas 8 + 4 mm mit 16 mm Zwischenraum oder Verglasung mit Rw 38 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 38, c_db: -2, ctr_db: -5}
    build_up: [{en: "two rebate seals all round (one in a timber window)", de: "zwei umlaufende Falzdichtungen (bei Holzfenstern eine)"}]
    source: *table
    standing: norm

  window_39:
    label: {en: "glass 10 + 4 mm with a 20 mm cavity, or glazing of Rw 39 dB", de: "Glas 10 + 4 mm mit 20 mm Zwischenraum oder Verglasung mit Rw 39 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 39, c_db: -2, ctr_db: -5}
    build_up: [{en: "two rebate seals all round (one in a timber window)", de: "zwei umlaufende Falzdichtungen (bei Holzfenstern eine)"}]
    source: *table
    standing: norm

  window_40:
    label: {en: "glazing of Rw 40 dB", de: "Verglasung mit Rw 40 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 40, c_db: -2, ctr_db: -5}
    build_up: [{en: "two rebate seals all round", de: "zwei umlaufende Falzdichtungen"}]
    source: *table
    standing: norm

  window_41:
    label: {en: "glazing of Rw 41 dB", de: "Verglasung mit Rw 41 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 41, c_db: -2, ctr_db: -5}
    build_up: [{en: "two rebate seals all round", de: "zwei umlaufende Falzdichtungen"}]
    source: *table
    standing: norm

  window_42:
    label: {en: "glazing of Rw 44 dB", de: "Verglasung mit Rw 44 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 42, c_db: -2, ctr_db: -5}
    build_up: [{en: "two rebate seals all round", de: "zwei umlaufende Falzdichtungen"}]
    source: *table
    standing: norm

  window_43:
    label: {en: "glazing of Rw 46 dB", de: "Verglasung mit Rw 46 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 43, c_db: -2, ctr_db: -4}
    build_up: [{en: "two rebate seals all round", de: "zwei umlaufende Falzdichtungen"}]
    source: *table
    standing: norm

  window_44:
    label: {en: "glazing of Rw 49 dB", de: "Verglasung mit Rw 49 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 44, c_db: -1, ctr_db: -4}
    build_up: [{en: "two rebate seals all round", de: "zwei umlaufende Falzdichtungen"}]
    source: *table
    standing: norm

  window_45:
    label: {en: "glazing of Rw 51 dB", de: "Verglasung mit Rw 51 dB"}
    is: opening
    group: window
    values: {type: window, table_rw_db: 45, c_db: -1, ctr_db: -5}
    build_up: [{en: "two rebate seals all round", de: "zwei umlaufende Falzdichtungen"}]
    source: *table
    standing: norm
