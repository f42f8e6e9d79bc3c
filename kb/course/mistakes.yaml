# Typical mistakes. `instead` replaces terms by a formula or a value, and the solver works out what follows.
u_prog_forgotten:
  about: [airborne, impact]
  instead: {allowance: "0"}
  says: {en: u_prog was forgotten., de: u_prog wurde vergessen.}
u_prog_wrong_sign:
  about: [airborne, impact]
  instead: {allowance: -u_prog}
  says: {en: u_prog was taken with the wrong sign., de: u_prog wurde mit falschem Vorzeichen angesetzt.}
levels_added_arithmetically:
  about: [impact]
  instead: {detailed_level: "sum(direct_level, edges[counts].level)"}
  says: {en: Decibels were added arithmetically., de: Dezibel wurden arithmetisch addiert.}
only_the_loudest:
  about: [impact]
  instead: {detailed_level: "max(direct_level, edges[counts].level)"}
  says: {en: Only the loudest path was taken., de: Es wurde nur der lauteste Weg angesetzt.}
indices_averaged:
  about: [airborne]
  instead: {path_sum: "mean(directs[counts].r, paths[counts].r)"}
  says: {en: The paths were averaged instead of added as energies., de: Die Wege wurden gemittelt statt energetisch addiert.}
only_the_weakest:
  about: [airborne]
  instead: {path_sum: "min(directs[counts].r, paths[counts].r)"}
  says: {en: Only the weakest path was taken., de: Es wurde nur der schwächste Weg angesetzt.}
minimum_for_enhanced:
  about: [airborne, impact]
  instead: {row_limit: minimum_row}
  says: {en: The minimum was taken although the enhanced level was agreed., de: Angesetzt wurde das Mindestniveau statt des vereinbarten erhöhten.}
ordinary_floor_row:
  about: [airborne, impact]
  instead: {requirement: dwelling_floor}
  says: {en: "The row for a floor between dwellings was taken, but the other room's use has its own.", de: "Angesetzt wurde die Zeile der Wohnungstrenndecke; die Nutzung des anderen Raums hat aber eine eigene."}
mass_law_on_insulating_brick:
  about: [construction]
  instead: {rw: mass_law}
  says: {en: The mass law was used on insulating brick., de: Die Massekurve wurde auf Wärmedämmziegel angewendet.}
every_brick_homogeneous:
  about: [construction]
  instead: {quasi_homogeneous: true}
  says: {en: The mass law was used on insulating brick., de: Die Massekurve wurde auf Wärmedämmziegel angewendet.}
plaster_forgotten:
  about: [construction]
  when: [layered]
  instead: {mass: "sum(layers[structural].mass)"}
  says: {en: The plaster was left out of the mass., de: Der Putz fehlt in der Masse.}
class_as_density:
  about: [layer]
  when: [family == masonry]
  instead: {density: 1000 * density_class}
  says: {en: The density class itself was taken as the wall's density., de: Die Rohdichteklasse selbst wurde als Wandrohdichte angesetzt.}
ratio_upside_down:
  about: [path]
  instead: {mass_ratio: -mass_ratio}
  says: {en: The mass ratio was taken upside down., de: Das Massenverhältnis wurde umgekehrt angesetzt.}
tee_for_cross:
  about: [path]
  instead: {shape: tee}
  says: {en: The formula for a T was used on a cross., de: Die Formel des T-Stoßes wurde auf einen Kreuzstoß angewendet.}
length_forgotten:
  about: [path]
  instead: {r: r - 10 * lg(check.area / junction.length)}
  says: {en: The term for area and coupling length was forgotten., de: Das Glied für Fläche und Kopplungslänge wurde vergessen.}
lined_flank_in_the_mean:
  about: [face]
  when: [construction.massive]
  instead: {in_mean: true}
  says: {en: A wall behind a soft lining was counted in the mean., de: Eine Wand hinter weicher Vorsatzschale wurde im Mittel mitgezählt.}
every_lining_takes_out:
  about: [face]
  when: [given(lining)]
  instead: {in_mean: false}
  says: {en: A wall was left out although its lining is too stiff for that., de: "Eine Wand wurde weggelassen, obwohl ihre Vorsatzschale dafür zu steif ist."}
stiffnesses_added:
  about: [lining]
  instead: {stiffness: sum(stiffness_mn_m3)}
  says: {en: The stiffnesses of the layers were added., de: Die Steifigkeiten der Lagen wurden addiert.}
small_area_ignored:
  about: [airborne]
  instead: {predicted: r_prime, own_quantity: r_prime}
  says: {en: R'w was kept although the area is under 10 m²., de: "R'w wurde beibehalten, obwohl die Fläche unter 10 m² liegt."}
small_area_wrong_sign:
  about: [airborne]
  instead: {predicted: r_prime + 10 * lg(area / 10)}
  says: {en: The area term was taken with the wrong sign., de: Das Flächenglied wurde mit falschem Vorzeichen angesetzt.}
large_area_converted:
  about: [airborne]
  instead: {predicted: r_prime - 10 * lg(area / 10)}
  says: {en: "Dn,w was used although the area is 10 m² or more.", de: "Dn,w wurde verwendet, obwohl die Fläche mindestens 10 m² beträgt."}
screed_in_the_slab:
  about: [impact]
  instead: {separating_mass: part.construction.mass + top.lining.mass}
  says: {en: The screed was counted in the slab's mass., de: Der Estrich wurde zur Masse der Rohdecke gezählt.}
carpet_credited:
  about: [impact]
  when: [given(top.covering)]
  instead: {reduction: top.lining.reduction + top.covering.reduction}
  says: {en: The carpet was credited., de: Der Teppich wurde angerechnet.}
k_and_kt_together:
  about: [impact]
  instead: {level_below: level_below - 5}
  says: {en: K and KT were used together., de: K und KT wurden zugleich angesetzt.}
k_forgotten:
  about: [impact]
  instead: {flank_correction: "0"}
  says: {en: The correction K for the flanks was forgotten., de: Die Korrektur K für die Flanken wurde vergessen.}
kt_added:
  about: [impact]
  instead: {position_correction: -position_correction}
  says: {en: KT was added instead of subtracted., de: KT wurde addiert statt abgezogen.}
simplified_under_40:
  about: [impact]
  when: [direct_plus_df < 40 dB]
  instead: {method: timber_simplified}
  says: {en: "The simplified method was used although Ln,w + K1 is under 40 dB.", de: "Das vereinfachte Verfahren wurde verwendet, obwohl Ln,w + K1 unter 40 dB liegt."}
k2_forgotten:
  about: [timber_flank]
  instead: {k2: "0"}
  says: {en: K2 was forgotten., de: K2 wurde vergessen.}
one_leaf_only:
  about: [airborne]
  instead: {single_leaf_index: 28 * lg(lighter_leaf) - 18}
  says: {en: Only one leaf's mass was taken., de: Es wurde nur die Masse einer Schale angesetzt.}
full_bonus_everywhere:
  about: [airborne]
  instead: {gap_bonus: "12"}
  says: {en: The bonus was taken as 12 dB whatever the separation and the gap., de: Der Zuschlag wurde ungeachtet von Trennung und Fuge mit 12 dB angesetzt.}
kal_forgotten:
  about: [facade]
  instead: {geometry_correction: "0"}
  says: {en: KAL was forgotten., de: KAL wurde vergessen.}
window_alone:
  about: [facade]
  instead: {predicted: min(openings.opening.rw)}
  says: {en: The window's own Rw was taken for the whole facade., de: Das Rw des Fensters wurde für die ganze Fassade angesetzt.}
