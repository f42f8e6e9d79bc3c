# How the requirement of a check is put into words. No result rests on these.
terms:
  airborne:
    under_door_row:
      label: {en: the wall goes by the row of its door, de: die Wand richtet sich nach der Zeile ihrer Tür}
      holds_when: [requirement in (door_to_hall | door_to_living_space)]
      source: {norm: DIN 4109-1, via: ziegel, at: Tab. 3.4 Fußnote 2}
      standing: norm
      examples: [{requirement: door_to_hall, result: true}, {requirement: stairwell_wall, result: false}]
