# What the main words mean. Every other symbol and term is explained by its label, its formula and its rules.
"Rw":
  label: {en: weighted sound reduction index, de: bewertetes Schalldämm-Maß}
  means:
    en: How well one part holds back airborne sound on its own, without flanks. Higher is better.
    de: Wie gut ein Bauteil für sich den Luftschall zurückhält, ohne Flanken. Mehr ist besser.
"R'w":
  label: {en: weighted apparent sound reduction index, de: bewertetes Bau-Schalldämm-Maß}
  choice: r_prime
  means:
    en: The insulation between two rooms in the building, with every flanking path, referred to the separating area.
    de: Die Dämmung zwischen zwei Räumen im Gebäude, mit allen Flankenwegen, bezogen auf die Trennfläche.
"R'w,ges":
  label: {en: total apparent sound reduction index of a facade, de: gesamtes bewertetes Bau-Schalldämm-Maß der Fassade}
  choice: r_facade
  means:
    en: The insulation of all the outer parts of a room together.
    de: Die Dämmung aller Außenbauteile eines Raums zusammen.
"Dn,w":
  label: {en: weighted normalized level difference, de: bewertete Norm-Schallpegeldifferenz}
  choice: dn
  means:
    en: Like R'w, but referred to a fixed area. It is compared where rooms share little or no area.
    de: Wie R'w, aber auf eine feste Fläche bezogen. Sie wird verglichen, wo Räume wenig oder keine Fläche teilen.
"DnT,w":
  label: {en: weighted standardized level difference, de: bewertete Standard-Schallpegeldifferenz}
  choice: dnt
  means:
    en: The level difference at a standard reverberation time. It grows with the receiving room, and so comes closest to what one hears.
    de: Die Pegeldifferenz bei einer Bezugsnachhallzeit. Sie wächst mit dem Empfangsraum und kommt dem Gehörten daher am nächsten.
"Dn,f,w":
  label: {en: weighted normalized flanking level difference, de: bewertete Norm-Flankenschallpegeldifferenz}
  means:
    en: How well a lightweight flank holds back the sound that runs along it, as tested in a laboratory.
    de: Wie gut eine leichte Flanke den an ihr entlanglaufenden Schall zurückhält, im Prüfstand gemessen.
"Ln,w":
  label: {en: weighted normalized impact level, de: bewerteter Norm-Trittschallpegel}
  choice: ln
  means:
    en: How loud a standard tapping machine is under a floor on its own, without flanks. Lower is better.
    de: Wie laut ein Normhammerwerk unter einer Decke allein ist, ohne Flanken. Weniger ist besser.
"L'n,w":
  label: {en: weighted normalized impact level in the building, de: bewerteter Norm-Trittschallpegel im Bau}
  choice: ln_prime
  means:
    en: The impact level in the receiving room, with the flanks. Lower is better.
    de: Der Trittschallpegel im Empfangsraum, mit den Flanken. Weniger ist besser.
"L'nT,w":
  label: {en: weighted standardized impact level, de: bewerteter Standard-Trittschallpegel}
  choice: lnt
  means:
    en: The impact level at a standard reverberation time. It falls as the receiving room grows.
    de: Der Trittschallpegel bei einer Bezugsnachhallzeit. Er sinkt mit der Größe des Empfangsraums.
"ΔLw":
  label: {en: weighted impact improvement, de: bewertete Trittschallminderung}
  means:
    en: By how much a screed or covering lowers the impact level of a massive floor.
    de: Um wie viel ein Estrich oder Belag den Trittschallpegel einer Massivdecke senkt.
"ΔRw":
  label: {en: weighted airborne improvement, de: bewertete Luftschallverbesserung}
  means:
    en: By how much a lining or screed changes the insulation of the part behind it. It can be negative.
    de: Um wie viel eine Vorsatzschale oder ein Estrich die Dämmung des Bauteils dahinter ändert. Sie kann negativ sein.
"Kij":
  label: {en: vibration reduction index, de: Stoßstellendämm-Maß}
  means:
    en: How much of the vibration a junction holds back on the way from one part to another.
    de: Wie viel der Schwingung ein Stoß auf dem Weg von einem Bauteil zum anderen zurückhält.
"K1":
  label: {en: correction for the path Df of a timber floor, de: Korrektur für den Weg Df einer Holzdecke}
  means:
    en: What the sound adds that runs from the joists into the wall below.
    de: Was der Schall beiträgt, der von den Balken in die Wand darunter läuft.
"K2":
  label: {en: correction for the path DFf of a timber floor, de: Korrektur für den Weg DFf einer Holzdecke}
  means:
    en: What the sound adds that runs from the screed into the wall above, and on down.
    de: Was der Schall beiträgt, der vom Estrich in die obere Wand und weiter nach unten läuft.
"u_prog":
  label: {en: safety allowance, de: Sicherheitsbeiwert}
  means:
    en: Covers the uncertainty of a prediction. It always makes the result worse, and a measurement takes none.
    de: Deckt die Unsicherheit einer Prognose ab. Er verschlechtert das Ergebnis stets; für eine Messung gilt keiner.
"m'":
  label: {en: mass per area, de: flächenbezogene Masse}
  means:
    en: The mass of one square metre of a part, counting only its firmly joined layers.
    de: Die Masse eines Quadratmeters eines Bauteils, nur mit seinen fest verbundenen Schichten.
"s'":
  label: {en: dynamic stiffness, de: dynamische Steifigkeit}
  means:
    en: How hard the spring of an insulating layer is. Softer gives a lower resonance and a better screed.
    de: Wie hart die Feder einer Dämmschicht ist. Weicher ergibt eine tiefere Resonanz und einen besseren Estrich.
"f0":
  label: {en: resonance frequency, de: Resonanzfrequenz}
  means:
    en: Where a shell on its spring swings most. It insulates only well above that.
    de: Wo eine Schale auf ihrer Feder am stärksten schwingt. Sie dämmt erst deutlich darüber.
"Dd":
  label: {en: direct path, de: Direktweg}
  means:
    en: Into the separating part and out of it again. Capitals stand for the source room, small letters for the receiving room.
    de: In das Trennbauteil hinein und wieder heraus. Großbuchstaben stehen für den Senderaum, kleine für den Empfangsraum.
"Ff":
  label: {en: path from flank to flank, de: Weg von Flanke zu Flanke}
  means:
    en: Into a flank of the source room, across the junction, and out of a flank of the receiving room.
    de: In eine Flanke des Senderaums, über den Stoß und aus einer Flanke des Empfangsraums heraus.
"DFf":
  label: {en: path from the screed through both walls, de: Weg vom Estrich über beide Wände}
  means:
    en: Footsteps on a timber floor that pass into the wall above it, and from there into the wall below.
    de: Trittschall auf einer Holzdecke, der in die Wand darüber und von dort in die Wand darunter läuft.
"flank":
  label: {en: flanking part, de: flankierendes Bauteil}
  means:
    en: A wall or floor that meets the separating part, and carries sound past it.
    de: Eine Wand oder Decke, die an das Trennbauteil stößt und Schall an ihm vorbeileitet.
"junction":
  label: {en: junction, de: Stoßstelle}
  means:
    en: The edge along which two to four parts meet. Each of them is an arm.
    de: Die Kante, an der zwei bis vier Bauteile zusammentreffen. Jedes davon ist ein Arm.
"quasi_homogeneous":
  label: {en: quasi-homogeneous, de: quasihomogen}
  means:
    en: Masonry whose holes do not disturb its insulation, so that its mass alone decides.
    de: Mauerwerk, dessen Lochung die Dämmung nicht stört, sodass allein die Masse entscheidet.
"margin":
  label: {en: margin, de: Reserve}
  means:
    en: How far the result with u_prog is from the limit. It is positive on the good side.
    de: Wie weit das Ergebnis mit u_prog von der Anforderung entfernt ist. Auf der sicheren Seite ist sie positiv.
"undetermined":
  label: {en: undetermined, de: unbestimmt}
  means:
    en: No verdict can be given, as a value is missing or no method covers the case. The result says what would settle it.
    de: Es gibt kein Ergebnis, weil ein Wert fehlt oder kein Verfahren den Fall deckt. Die Ausgabe sagt, was es klären würde.
"standing":
  label: {en: standing of a source, de: Status einer Quelle}
  means:
    en: Whether a statement reproduces the norm, is published guidance, is unconfirmed, is superseded, or is your office's own.
    de: Ob eine Aussage die Norm wiedergibt, eine veröffentlichte Empfehlung, unbestätigt, überholt oder büroeigen ist.
