# What a neighbour's noise sounds like in a living room of usual size, over a background of 25 dB.
source: {norm: DIN 4109-5 Tab. A.1, via: ziegel, at: Tab. 3.3}
standing: norm
sounds:
  - what: {en: Calm conversation, de: Ruhiges Gespräch}
    minimum: {en: barely audible and not intelligible, de: kaum hörbar und nicht verstehbar}
    enhanced: {en: not audible, de: nicht hörbar}
  - what: {en: Lively conversation of several people, de: Lebhaftes Gespräch mehrerer Personen}
    minimum: {en: still audible but mostly not intelligible, de: noch hörbar und meist nicht verstehbar}
    enhanced: {en: barely audible and not intelligible, de: kaum hörbar und nicht verstehbar}
  - what: {en: Music at normal volume, de: Musik in normaler Lautstärke}
    minimum: &clear {en: clearly audible, de: gut hörbar}
    enhanced: &audible {en: audible, de: hörbar}
  - what: {en: Walking without heel strikes, de: Gehen ohne Fersengang}
    minimum: *audible
    enhanced: &just {en: still audible, de: noch hörbar}
  - what: {en: "Lifts, heating and ventilation", de: "Aufzug, Heizung und Lüftung"}
    minimum: *audible
    enhanced: *just
  - what: {en: Shower and toilet flush, de: Dusche und WC-Spülung}
    minimum: *audible
    enhanced: *just
  - what: {en: Peaks when taps are opened or closed, de: Spitzen beim Betätigen von Armaturen}
    minimum: *clear
    enhanced: *audible
  - what: {en: Putting things down; roller shutters, de: Abstellen von Gegenständen; Rollläden}
    minimum: *clear
    enhanced: *audible
  - what: {en: Household appliances, de: Haushaltsgeräte}
    minimum: *clear
    enhanced: *audible
