<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented town in metres, as SUMO's polyconvert would write it. The square is at 0,0. -->
<additional>
  <poly id="house1" type="building" shape="-20,-110 -20,-92 -37,-92 -37,-110 -20,-110"><param key="height" value="18"/></poly>
  <poly id="house2" type="building" shape="-20,-92 -20,-73 -35,-73 -35,-92 -20,-92"><param key="height" value="9"/></poly>
  <poly id="house3" type="building" shape="-20,-73 -20,-50 -34,-50 -34,-73 -20,-73"><param key="height" value="9"/></poly>
  <poly id="house4" type="building" shape="0,-50 0,-69 20,-69 20,-50 0,-50"><param key="height" value="9"/></poly>
  <poly id="house5" type="building" shape="0,-69 0,-93 15,-93 15,-69 0,-69"><param key="height" value="15"/></poly>
  <poly id="house6" type="building" shape="0,-93 0,-110 16,-110 16,-93 0,-93"><param key="height" value="12"/></poly>
  <poly id="house7" type="building" shape="-20,-50 -20,-30 -40,-30 -40,-14 -58,-14 -58,-50 -20,-50"><param key="height" value="15"/></poly>
  <poly id="house8" type="building" shape="0,-30 0,-50 58,-50 58,8 40,8 40,-30 0,-30"><param key="height" value="18"/></poly>
  <poly id="house9" type="building" shape="180,8 157,8 157,-8 180,-8 180,8"><param key="height" value="15"/></poly>
  <poly id="house10" type="building" shape="157,8 141,8 141,-7 157,-7 157,8"><param key="height" value="12"/></poly>
  <poly id="house11" type="building" shape="141,8 115,8 115,-8 141,-8 141,8"><param key="height" value="15"/></poly>
  <poly id="house12" type="building" shape="115,8 103,8 103,-11 115,-11 115,8"><param key="height" value="15"/></poly>
  <poly id="house13" type="building" shape="103,8 77,8 77,-6 103,-6 103,8"><param key="height" value="15"/></poly>
  <poly id="house14" type="building" shape="77,8 58,8 58,-11 77,-11 77,8"><param key="height" value="18"/></poly>
  <poly id="house15" type="building" shape="62,24 86,24 86,44 62,44 62,24"><param key="height" value="15"/></poly>
  <poly id="house16" type="building" shape="86,24 106,24 106,38 86,38 86,24"><param key="height" value="15"/></poly>
  <poly id="house17" type="building" shape="106,24 133,24 133,42 106,42 106,24"><param key="height" value="15"/></poly>
  <poly id="house18" type="building" shape="133,24 153,24 153,44 133,44 133,24"><param key="height" value="12"/></poly>
  <poly id="house19" type="building" shape="153,24 180,24 180,41 153,41 153,24"><param key="height" value="18"/></poly>
  <poly id="house20" type="building" shape="-58,-14 -83,-14 -83,-29 -58,-29 -58,-14"><param key="height" value="12"/></poly>
  <poly id="house21" type="building" shape="-83,-14 -105,-14 -105,-30 -83,-30 -83,-14"><param key="height" value="15"/></poly>
  <poly id="house22" type="building" shape="-105,-14 -130,-14 -130,-34 -105,-34 -105,-14"><param key="height" value="9"/></poly>
  <poly id="house23" type="building" shape="-130,0 -111,0 -111,16 -130,16 -130,0"><param key="height" value="18"/></poly>
  <poly id="house24" type="building" shape="-111,0 -84,0 -84,19 -111,19 -111,0"><param key="height" value="15"/></poly>
  <poly id="house25" type="building" shape="-84,0 -60,0 -60,15 -84,15 -84,0"><param key="height" value="12"/></poly>
  <poly id="house26" type="building" shape="-40,0 -40,16 -22,34 -22,56 -60,56 -60,0 -40,0"><param key="height" value="21"/></poly>
  <poly id="house27" type="building" shape="-22,34 -5,34 -5,54 -22,54 -22,34"><param key="height" value="18"/></poly>
  <poly id="house28" type="building" shape="-5,34 18,34 18,55 -5,55 -5,34"><param key="height" value="12"/></poly>
  <poly id="house29" type="building" shape="32,34 40,24 62,24 62,56 32,56 32,34"><param key="height" value="15"/></poly>
  <poly id="house30" type="building" shape="18,56 18,84 2,84 2,56 18,56"><param key="height" value="18"/></poly>
  <poly id="house31" type="building" shape="32,84 32,56 51,56 51,84 32,84"><param key="height" value="15"/></poly>
  <poly id="house32" type="building" shape="70,-60 91.3,-65.3 96,-46.9 74.6,-41.6 70,-60"><param key="height" value="12"/></poly>
  <poly id="house33" type="building" shape="91.3,-65.3 107.8,-69.5 111.7,-53.9 95.2,-49.8 91.3,-65.3"><param key="height" value="12"/></poly>
  <poly id="house34" type="building" shape="107.8,-69.5 128.2,-74.6 131.6,-61 111.2,-55.9 107.8,-69.5"><param key="height" value="15"/></poly>
  <poly id="house35" type="building" shape="128.2,-74.6 152.5,-80.6 156.1,-66.1 131.8,-60 128.2,-74.6"><param key="height" value="15"/></poly>
  <poly id="house36" type="building" shape="152.5,-80.6 170,-85 174.1,-68.5 156.6,-64.1 152.5,-80.6"><param key="height" value="9"/></poly>
  <poly id="house37" type="building" shape="166,-97 149.5,-92.9 144.9,-111.3 161.4,-115.4 166,-97"><param key="height" value="15"/></poly>
  <poly id="house38" type="building" shape="149.5,-92.9 124.3,-86.6 120.9,-100.2 146.1,-106.5 149.5,-92.9"><param key="height" value="15"/></poly>
  <poly id="house39" type="building" shape="124.3,-86.6 102.9,-81.2 99.1,-96.8 120.4,-102.1 124.3,-86.6"><param key="height" value="15"/></poly>
  <poly id="house40" type="building" shape="102.9,-81.2 82.6,-76.1 78.9,-90.7 99.3,-95.8 102.9,-81.2"><param key="height" value="18"/></poly>
  <poly id="house41" type="building" shape="82.6,-76.1 66,-72 61.1,-91.4 77.7,-95.5 82.6,-76.1"><param key="height" value="9"/></poly>
  <poly id="house42" type="building" shape="-130,-70 -102,-70 -102,-55 -130,-55 -130,-70"><param key="height" value="18"/></poly>
  <poly id="house43" type="building" shape="-102,-70 -70,-70 -70,-54 -102,-54 -102,-70"><param key="height" value="12"/></poly>
  <poly id="house44" type="building" shape="85,62 112,62 112,77 85,77 85,62"><param key="height" value="15"/></poly>
  <poly id="house45" type="building" shape="112,62 146,62 146,80 112,80 112,62"><param key="height" value="9"/></poly>
  <poly id="house46" type="building" shape="146,62 175,62 175,78 146,78 146,62"><param key="height" value="9"/></poly>
  <poly id="house47" type="building" shape="-130,45 -103,45 -103,61 -130,61 -130,45"><param key="height" value="15"/></poly>
  <poly id="house48" type="building" shape="-103,45 -75,45 -75,61 -103,61 -103,45"><param key="height" value="9"/></poly>
</additional>
