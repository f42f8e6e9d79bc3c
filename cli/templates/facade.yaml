#en A Flanke project. Change the values to those of your building, then run: flanke check FILE
#de Ein Flanke-Projekt. Tragen Sie die Werte Ihres Gebäudes ein und rufen Sie dann auf: flanke check DATEI
#en Leave out what you do not know yet. Flanke asks for it where it matters.
#de Lassen Sie weg, was Sie noch nicht wissen. Flanke fragt danach, wo es darauf ankommt.
format: 1
#en:name: Living room on a street
#de:name: Wohnzimmer an einer Straße

building:
  #en apartments or terraced
  #de apartments (Mehrfamilienhaus) oder terraced (Reihen- und Doppelhaus)
  kind: apartments
  #en minimum (DIN 4109-1) or enhanced (DIN 4109-5)
  #de minimum (DIN 4109-1) oder enhanced (DIN 4109-5)
  level: minimum

constructions:
  #en Thick insulating brick does not follow the mass law, so it needs the Rw from its test report.
  #de Dicke Wärmedämmziegel folgen nicht der Massekurve und brauchen daher Rw aus dem Prüfbericht.
  outer_wall: {type: massive, mass_kg_m2: 276, rw_db: 49.5}

#en The floor area enters the requirement.
#de Die Grundfläche geht in die Anforderung ein.
rooms:
  living: {use: living, unit: A, area_m2: 20, height_m: 2.5}

components:
  street:
    construction: outer_wall
    between: [living, outside]
    #en Inside dimensions, openings included.
    #de Innenmaße, einschließlich der Öffnungen.
    area_m2: 12.5
    #en The governing outdoor level La. Or give rating levels: noise: [{type: road, day_db: 64, night_db: 56}]
    #de Der maßgebliche Außenlärmpegel La. Oder Beurteilungspegel: noise: [{type: road, day_db: 64, night_db: 56}]
    outdoor_level_db: 67
    openings:
      #en `flanke catalog window` lists windows that need no test report.
      #de `flanke catalog window` nennt Fenster, die keinen Prüfbericht brauchen.
      - {type: window, area_m2: 3, rw_db: 37}
      - {type: shutter_box, area_m2: 0.5, rw_db: 40}
      - {type: vent, area_m2: 0.02, dnew_db: 50}
