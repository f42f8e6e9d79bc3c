# Which values of a spectrum are rated, and on which side of the reference curve they are unfavourable.
rules:
  - id: spectrum.quantity_of_the_check
    about: spectrum
    when: [given(check)]
    then: {quantity: check.quantity}
    because:
      en: The spectrum is rated in the quantity that the check compares.
      de: Das Spektrum wird in der Größe bewertet, die der Nachweis vergleicht.
    source: &site {via: ziegel, at: 4.7.2}
    standing: norm
    examples: [{check: wall, fires: true}, {check: null, fires: false}]

  - id: spectrum.quantity_wanted
    about: spectrum
    when: otherwise
    then: {quantity: wanted}
    because: &alone
      en: The spectrum is rated on its own.
      de: Das Spektrum wird für sich bewertet.
    source: *site
    standing: norm

  - id: spectrum.volume_of_the_check
    about: spectrum
    when: [given(check)]
    then: {volume: check.measured_volume}
    because: &from_project
      en: The room is described in the project.
      de: Der Raum ist im Projekt beschrieben.
    source: *site
    standing: norm
    examples: [{check: wall, fires: true}, {check: null, fires: false}]

  - id: spectrum.volume_given
    about: spectrum
    when: otherwise
    then: {volume: volume_m3}
    because: *alone
    source: *site
    standing: norm

  - id: spectrum.area_of_the_check
    about: spectrum
    when: [given(check)]
    then: {area: check.measured_area}
    because: *from_project
    source: *site
    standing: norm
    examples: [{check: wall, fires: true}, {check: null, fires: false}]

  - id: spectrum.area_given
    about: spectrum
    when: otherwise
    then: {area: area_m2}
    because: *alone
    source: *site
    standing: norm

  - id: levels.as_written
    about: spectrum
    when: [not raw, not given(check)]
    then: {levels: as_written}
    because:
      en: The bands are taken from the file, to a tenth of a decibel.
      de: Die Bänder werden auf ein Zehntel Dezibel genau aus der Datei übernommen.
    source: &rating {norm: ISO 717, via: second_hand}
    standing: unconfirmed
    examples: [{raw: false, fires: true}, {raw: true, fires: false}]

  - id: levels.converted
    about: spectrum
    when: [not raw, given(check)]
    then: {levels: converted}
    because:
      en: The bands are taken from the file and brought to {quantity} before they are rated.
      de: Die Bänder werden aus der Datei übernommen und vor der Bewertung auf {quantity} gebracht.
    source: *site
    standing: norm
    examples: [{raw: false, check: wall, fires: true}, {raw: true, fires: false}]

  - id: levels.r_prime
    about: spectrum
    when: [raw, quantity == r_prime]
    then: {levels: r_prime_bands}
    because: &raw
      en: Each band is worked out from the room levels and the reverberation time.
      de: Jedes Band wird aus den Raumpegeln und der Nachhallzeit berechnet.
    source: {via: ziegel, at: Gl. 2.5}
    standing: norm
    examples: [{raw: true, quantity: r_prime, fires: true}, {raw: false, fires: false}]

  - id: levels.dn
    about: spectrum
    when: [raw, quantity == dn]
    then: {levels: dn_bands}
    because: *raw
    source: {via: ziegel, at: Gl. 2.5}
    standing: norm
    examples: [{raw: true, quantity: dn, fires: true}, {raw: false, fires: false}]

  - id: levels.dnt
    about: spectrum
    when: [raw, quantity == dnt]
    then: {levels: dnt_bands}
    because: *raw
    source: {via: ziegel, at: Gl. 2.5}
    standing: norm
    examples: [{raw: true, quantity: dnt, fires: true}, {raw: false, fires: false}]

  - id: levels.ln_prime
    about: spectrum
    when: [raw, quantity == ln_prime]
    then: {levels: ln_prime_bands}
    because: *raw
    source: {via: pegel, at: Gl. 1 bis 4}
    standing: norm
    examples: [{raw: true, quantity: ln_prime, fires: true}, {raw: false, fires: false}]

  - id: levels.lnt
    about: spectrum
    when: [raw, quantity == lnt]
    then: {levels: lnt_bands}
    because: *raw
    source: {via: pegel, at: Gl. 1 bis 4}
    standing: norm
    examples: [{raw: true, quantity: lnt, fires: true}, {raw: false, fires: false}]

  - id: levels.not_from_room_levels
    about: spectrum
    when: otherwise
    then: {levels: undetermined}
    because:
      en: The sources give no way from room levels to {quantity}.
      de: Die Quellen nennen keinen Weg von Raumpegeln zu {quantity}.
    remedy:
      en: Give the index by band, or as a single number.
      de: Geben Sie das Schalldämm-Maß je Band oder als Einzahlangabe an.
    source: *site
    standing: norm

  - id: shift.airborne
    about: spectrum
    when: [sound == airborne]
    then: {shift: shift_up}
    because:
      en: The reference curve is raised in whole steps for as long as the bands below it fall short by {allowed} at most.
      de: Die Bezugskurve wird in ganzen Schritten gehoben, solange die Bänder darunter sie um höchstens {allowed} unterschreiten.
    source: *rating
    standing: unconfirmed
    examples: [{sound: airborne, fires: true}, {sound: impact, fires: false}]

  - id: shift.impact
    about: spectrum
    when: [sound == impact]
    then: {shift: shift_down}
    because:
      en: The reference curve is lowered in whole steps for as long as the bands above it exceed it by {allowed} at most.
      de: Die Bezugskurve wird in ganzen Schritten gesenkt, solange die Bänder darüber sie um höchstens {allowed} überschreiten.
    source: *rating
    standing: unconfirmed
    examples: [{sound: impact, fires: true}, {sound: airborne, fires: false}]

  - id: deviations.airborne
    about: spectrum
    when: [sound == airborne]
    then: {deviations: shortfall}
    because:
      en: Bands below the curve are unfavourable.
      de: Ungünstig sind Bänder unter der Kurve.
    source: *rating
    standing: unconfirmed
    examples: [{sound: airborne, fires: true}, {sound: impact, fires: false}]

  - id: deviations.impact
    about: spectrum
    when: [sound == impact]
    then: {deviations: overshoot}
    because:
      en: Bands above the curve are unfavourable.
      de: Ungünstig sind Bänder über der Kurve.
    source: *rating
    standing: unconfirmed
    examples: [{sound: impact, fires: true}, {sound: airborne, fires: false}]

  - id: spectrum.no_background_correction
    about: spectrum
    when: [has_background]
    then: {note: caveat}
    because:
      en: The background levels in {name} are not subtracted, as the sources give no rule for that. The result is on the safe side.
      de: Die Fremdgeräuschpegel in {name} werden nicht abgezogen, da die Quellen dafür keine Regel nennen. Das Ergebnis liegt auf der sicheren Seite.
    source: {via: flanke}
    standing: unconfirmed
    examples: [{has_background: true, fires: true}, {has_background: false, fires: false}]
