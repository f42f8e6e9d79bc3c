# Which pairs of rooms raise a check at all.
rules:
  - id: shared.common_space
    about: room
    when: [room_class == common, not given(unit)]
    then: {shared: true}
    because:
      en: "{name} ({use}) belongs to no dwelling."
      de: "{name} ({use}) gehört zu keiner Wohnung."
    source: &scope {norm: DIN 4109-1, via: ziegel, at: 3.2.1}
    standing: norm
    examples: [{room_class: common, fires: true}, {unit: A, fires: false}]

  - id: shared.hallway_without_unit
    about: room
    when: [use == hallway, not given(unit)]
    then: {shared: true}
    flag: assumption
    because:
      en: The hallway {name} names no `unit` and is taken as a common corridor.
      de: Der Flur {name} nennt keine `unit` und gilt als Hausflur.
    source: {via: flanke}
    standing: unconfirmed
    examples: [{use: hallway, fires: true}, {unit: A, fires: false}]

  - id: shared.part_of_a_unit
    about: room
    when: otherwise
    then: {shared: false}
    because:
      en: "{name} is part of a dwelling or another unit."
      de: "{name} gehört zu einer Wohnung oder einer anderen Nutzungseinheit."
    source: *scope
    standing: norm

  - id: foreign.common_space
    about: &pairs [airborne, impact, door, stair_check]
    when: [first.shared or second.shared]
    then: {foreign: true}
    because:
      en: One of {first.name} and {second.name} is a common space.
      de: Einer der Räume {first.name} und {second.name} ist eine Gemeinschaftsfläche.
    source: *scope
    standing: norm
    overrides: [foreign.same_unit]
    examples: [{first.shared: true, second.shared: false, fires: true}, {first.shared: false, fires: false}]

  - id: foreign.different_units
    about: *pairs
    when: [first.unit != second.unit]
    then: {foreign: true}
    because:
      en: "{first.name} belongs to unit {first.unit} and {second.name} to unit {second.unit}."
      de: "{first.name} gehört zur Einheit {first.unit}, {second.name} zur Einheit {second.unit}."
    source: *scope
    standing: norm
    examples: [{first.unit: A, second.unit: B, fires: true}, {second.unit: A, fires: false}]

  - id: foreign.same_unit
    about: *pairs
    when: [first.unit == second.unit]
    then: {foreign: false}
    because:
      en: Both rooms belong to unit {first.unit}.
      de: Beide Räume gehören zur Einheit {first.unit}.
    source: *scope
    standing: norm
    examples: [{first.unit: A, second.unit: A, fires: true}, {second.unit: B, fires: false}]

  - id: regulated.between_parties
    about: *pairs
    when: otherwise
    then: {regulated: true}
    because:
      en: The norm protects living spaces against sound from other parties' rooms.
      de: Die Norm schützt Aufenthaltsräume vor Schall aus fremden Räumen.
    source: *scope
    standing: norm

  - id: regulated.not_inside_a_unit
    about: *pairs
    when: [not foreign]
    then: {regulated: false}
    because:
      en: Both rooms belong to the same unit, and the norm sets no limit inside it.
      de: Beide Räume gehören zur selben Einheit; darin stellt die Norm keine Anforderung.
    source: {via: ziegel, at: "3.5"}
    standing: norm
    examples: [{foreign: false, fires: true}, {foreign: true, fires: false}]

  - id: regulated.no_protected_room
    about: airborne
    when: [not first.protected, not second.protected, entrance == none]
    then: {regulated: false}
    because:
      en: Neither room is a protected room.
      de: Keiner der beiden Räume ist schutzbedürftig.
    source: *scope
    standing: norm
    examples: [{first.protected: false, second.protected: false, entrance: none, fires: true}, {second.protected: true, fires: false}]

  - id: regulated.no_airborne_from_outdoors
    about: airborne
    when: [first.outdoors or second.outdoors]
    then: {regulated: false}
    because:
      en: Towards a terrace, loggia, balcony or access gallery there is no airborne limit; such parts count as facade.
      de: Zu Terrasse, Loggia, Balkon oder Laubengang gibt es keine Luftschall-Anforderung; solche Bauteile zählen zur Fassade.
    source: &rows {norm: DIN 4109-1, via: ziegel, at: Tab. 3.4}
    standing: norm
    examples: [{first.outdoors: true, second.outdoors: false, fires: true}, {first.outdoors: false, fires: false}]

  - id: regulated.no_airborne_under_corridor
    about: airborne
    when: [upper.use == corridor]
    then: {regulated: false}
    because:
      en: A floor under a common corridor has an impact limit only.
      de: Für Decken unter Hausfluren gilt nur eine Trittschall-Anforderung.
    source: *rows
    standing: norm
    examples: [{upper.use: corridor, fires: true}, {upper.use: living, fires: false}]

  - id: regulated.not_diagonally_across_gap
    about: airborne
    when: [not given(part), across_gap]
    then: {regulated: false}
    because:
      en: The rooms only touch at an edge across a double-leaf wall. The rooms that face each other across it are checked instead.
      de: Die Räume berühren sich nur an einer Kante über eine zweischalige Wand hinweg. Nachgewiesen werden die einander gegenüberliegenden Räume.
    source: {via: ziegel, at: 4.4.5}
    standing: norm
    examples: [{across_gap: true, fires: true}, {part: wall, fires: false}]

  - id: regulated.receiver_not_protected
    about: [impact, stair_check]
    when: [not second.protected]
    then: {regulated: false}
    because:
      en: The receiving room ({second.use}) is not a protected room.
      de: Der Empfangsraum ({second.use}) ist nicht schutzbedürftig.
    source: *scope
    standing: norm
    examples: [{second.protected: false, fires: true}, {second.protected: true, fires: false}]

  - id: regulated.no_floor
    about: impact
    when: [not given(part)]
    then: {regulated: false}
    because:
      en: The source room has no floor in the model.
      de: Der Senderaum hat im Modell keinen Fußboden.
    source: {via: ziegel, at: 4.5.4}
    standing: norm
    examples: [{fires: true}, {part: floor, fires: false}]

  - id: regulated.nobody_walks
    about: impact
    when: [first.use == lift_shaft]
    then: {regulated: false}
    because:
      en: Nobody walks in a lift shaft.
      de: Ein Aufzugsschacht wird nicht begangen.
    source: *rows
    standing: norm
    examples: [{first.use: lift_shaft, fires: true}, {first.use: stairwell, fires: false}]

  - id: regulated.no_entrance_door
    about: door
    when: [entrance == none]
    then: {regulated: false}
    because:
      en: Only a door from a stairwell or common corridor into a hallway or living space has a limit of its own.
      de: Eine eigene Anforderung hat nur eine Tür vom Treppenraum oder Hausflur in einen Flur oder Aufenthaltsraum.
    source: *rows
    standing: norm
    examples: [{entrance: none, fires: true}, {entrance: to_hall, fires: false}]

  - id: entrance.to_hall
    about: [airborne, door]
    when: [has_door, from_access, into_hall]
    then: {entrance: to_hall}
    because:
      en: The door leads from a stairwell or common corridor into a closed hallway.
      de: Die Tür führt vom Treppenraum oder Hausflur in einen geschlossenen Flur.
    source: *rows
    standing: norm
    examples: [{has_door: true, from_access: true, into_hall: true, fires: true}, {has_door: false, fires: false}]

  - id: entrance.to_living_space
    about: [airborne, door]
    when: [has_door, from_access, into_living_space]
    then: {entrance: to_living_space}
    because:
      en: The door leads from a stairwell or common corridor straight into a living space.
      de: Die Tür führt vom Treppenraum oder Hausflur unmittelbar in einen Aufenthaltsraum.
    source: *rows
    standing: norm
    examples: [{has_door: true, from_access: true, into_living_space: true, fires: true}, {from_access: false, fires: false}]

  - id: entrance.none
    about: [airborne, door]
    when: otherwise
    then: {entrance: none}
    because:
      en: No entrance door joins the two rooms.
      de: Keine Wohnungstür verbindet die beiden Räume.
    source: *rows
    standing: norm

  - id: required.by_the_norm
    about: &checks [airborne, impact, door, stair_check, facade]
    when: otherwise
    then: {required: regulated}
    because:
      en: A check is needed where the norm sets a requirement.
      de: Ein Nachweis ist zu führen, wo die Norm eine Anforderung stellt.
    source: *scope
    standing: norm

  - id: required.by_contract
    about: *checks
    when: [given(limit_db)]
    then: {required: true}
    because:
      en: A limit was agreed for this check.
      de: Für diesen Nachweis ist eine Anforderung vereinbart.
    source: {via: ziegel, at: 3.3.2 und 3.5}
    standing: norm
    examples: [{limit_db: 47, fires: true}, {limit_db: null, fires: false}]

  - id: required.not_selected
    about: *checks
    when: [not selected]
    then: {required: false}
    because:
      en: "`building.checks` leaves out this kind of check."
      de: "`building.checks` lässt diese Nachweisart aus."
    source: {via: flanke}
    standing: unconfirmed
    overrides: [required.by_contract]
    examples: [{selected: false, fires: true}, {selected: true, fires: false}]
