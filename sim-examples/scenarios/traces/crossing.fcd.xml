<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up traffic in the form of SUMO's floating car data: a street with a pedestrian crossing. -->
<fcd-export>
  <timestep time="0.00">
    <vehicle id="east.0" x="0.00" y="18.40" angle="90.00" speed="12.00"/>
    <person id="walker" x="44.40" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="1.00">
    <vehicle id="east.0" x="12.00" y="18.40" angle="90.00" speed="12.00"/>
    <person id="walker" x="45.70" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="2.00">
    <vehicle id="east.0" x="24.00" y="18.40" angle="90.00" speed="12.00"/>
    <person id="walker" x="47.00" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="3.00">
    <vehicle id="east.0" x="36.00" y="18.40" angle="90.00" speed="12.00"/>
    <vehicle id="bus.0" x="120.00" y="21.60" angle="270.00" speed="8.00"/>
    <person id="walker" x="48.30" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="4.00">
    <vehicle id="east.0" x="48.00" y="18.40" angle="90.00" speed="12.00"/>
    <vehicle id="bus.0" x="112.00" y="21.60" angle="270.00" speed="8.00"/>
    <person id="walker" x="49.60" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="5.00">
    <vehicle id="east.0" x="60.00" y="18.40" angle="90.00" speed="12.00"/>
    <vehicle id="bus.0" x="104.00" y="21.60" angle="270.00" speed="8.00"/>
    <person id="walker" x="50.90" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="6.00">
    <vehicle id="east.0" x="72.00" y="18.40" angle="90.00" speed="12.00"/>
    <vehicle id="bus.0" x="96.00" y="21.60" angle="270.00" speed="8.00"/>
    <person id="walker" x="52.20" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="7.00">
    <vehicle id="east.0" x="84.00" y="18.40" angle="90.00" speed="12.00"/>
    <vehicle id="bus.0" x="88.00" y="21.60" angle="270.00" speed="8.00"/>
    <person id="walker" x="53.50" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="8.00">
    <vehicle id="east.0" x="96.00" y="18.40" angle="90.00" speed="12.00"/>
    <vehicle id="bus.0" x="80.01" y="21.60" angle="270.00" speed="7.77"/>
    <vehicle id="east.1" x="0.00" y="18.40" angle="90.00" speed="11.00"/>
    <person id="walker" x="54.80" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="9.00">
    <vehicle id="east.0" x="108.00" y="18.40" angle="90.00" speed="12.00"/>
    <vehicle id="bus.0" x="73.26" y="21.60" angle="270.00" speed="5.77"/>
    <vehicle id="east.1" x="11.00" y="18.40" angle="90.00" speed="11.00"/>
    <person id="walker" x="56.10" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="10.00">
    <vehicle id="east.0" x="120.00" y="18.40" angle="90.00" speed="12.00"/>
    <vehicle id="bus.0" x="68.50" y="21.60" angle="270.00" speed="3.76"/>
    <vehicle id="east.1" x="22.00" y="18.40" angle="90.00" speed="11.00"/>
    <person id="walker" x="57.40" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="11.00">
    <vehicle id="bus.0" x="65.75" y="21.60" angle="270.00" speed="1.75"/>
    <vehicle id="east.1" x="32.44" y="18.40" angle="90.00" speed="9.52"/>
    <person id="walker" x="58.70" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="12.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="40.95" y="18.40" angle="90.00" speed="7.52"/>
    <person id="walker" x="60.00" y="15.00" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="13.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="47.46" y="18.40" angle="90.00" speed="5.51"/>
    <person id="walker" x="60.00" y="16.30" angle="0.00" speed="1.30"/>
  </timestep>
  <timestep time="14.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="51.96" y="18.40" angle="90.00" speed="3.51"/>
    <person id="walker" x="60.00" y="17.60" angle="0.00" speed="1.30"/>
  </timestep>
  <timestep time="15.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="54.45" y="18.40" angle="90.00" speed="1.50"/>
    <person id="walker" x="60.00" y="18.90" angle="0.00" speed="1.30"/>
  </timestep>
  <timestep time="16.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="55.00" y="18.40" angle="90.00" speed="0.00"/>
    <person id="walker" x="60.00" y="20.20" angle="0.00" speed="1.30"/>
  </timestep>
  <timestep time="17.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="55.00" y="18.40" angle="90.00" speed="0.00"/>
    <person id="walker" x="60.00" y="21.50" angle="0.00" speed="1.30"/>
  </timestep>
  <timestep time="18.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="55.00" y="18.40" angle="90.00" speed="0.00"/>
    <person id="walker" x="60.00" y="22.80" angle="0.00" speed="1.30"/>
  </timestep>
  <timestep time="19.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="55.00" y="18.40" angle="90.00" speed="0.00"/>
    <vehicle id="west.0" x="120.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="60.00" y="24.10" angle="0.00" speed="1.30"/>
  </timestep>
  <timestep time="20.00">
    <vehicle id="bus.0" x="65.00" y="21.60" angle="270.00" speed="0.00"/>
    <vehicle id="east.1" x="55.00" y="18.40" angle="90.00" speed="0.00"/>
    <vehicle id="west.0" x="110.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="60.00" y="25.40" angle="0.00" speed="1.30"/>
  </timestep>
  <timestep time="21.00">
    <vehicle id="bus.0" x="63.99" y="21.60" angle="270.00" speed="2.00"/>
    <vehicle id="east.1" x="56.01" y="18.40" angle="90.00" speed="2.00"/>
    <vehicle id="west.0" x="100.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="61.30" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="22.00">
    <vehicle id="bus.0" x="60.98" y="21.60" angle="270.00" speed="4.00"/>
    <vehicle id="east.1" x="59.02" y="18.40" angle="90.00" speed="4.00"/>
    <vehicle id="west.0" x="90.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="62.60" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="23.00">
    <vehicle id="bus.0" x="55.97" y="21.60" angle="270.00" speed="6.00"/>
    <vehicle id="east.1" x="64.03" y="18.40" angle="90.00" speed="6.00"/>
    <vehicle id="west.0" x="80.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="63.90" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="24.00">
    <vehicle id="bus.0" x="48.96" y="21.60" angle="270.00" speed="8.00"/>
    <vehicle id="east.1" x="71.04" y="18.40" angle="90.00" speed="8.00"/>
    <vehicle id="west.0" x="70.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="65.20" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="25.00">
    <vehicle id="bus.0" x="40.96" y="21.60" angle="270.00" speed="8.00"/>
    <vehicle id="east.1" x="80.05" y="18.40" angle="90.00" speed="10.00"/>
    <vehicle id="west.0" x="60.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="66.50" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="26.00">
    <vehicle id="bus.0" x="32.96" y="21.60" angle="270.00" speed="8.00"/>
    <vehicle id="east.1" x="90.81" y="18.40" angle="90.00" speed="11.00"/>
    <vehicle id="west.0" x="50.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="67.80" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="27.00">
    <vehicle id="bus.0" x="24.96" y="21.60" angle="270.00" speed="8.00"/>
    <vehicle id="east.1" x="101.81" y="18.40" angle="90.00" speed="11.00"/>
    <vehicle id="west.0" x="40.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="69.10" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="28.00">
    <vehicle id="bus.0" x="16.96" y="21.60" angle="270.00" speed="8.00"/>
    <vehicle id="east.1" x="112.81" y="18.40" angle="90.00" speed="11.00"/>
    <vehicle id="west.0" x="30.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="70.40" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="29.00">
    <vehicle id="bus.0" x="8.96" y="21.60" angle="270.00" speed="8.00"/>
    <vehicle id="west.0" x="20.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="71.70" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
  <timestep time="30.00">
    <vehicle id="bus.0" x="0.96" y="21.60" angle="270.00" speed="8.00"/>
    <vehicle id="west.0" x="10.00" y="21.60" angle="270.00" speed="10.00"/>
    <person id="walker" x="73.00" y="25.40" angle="90.00" speed="1.30"/>
  </timestep>
</fcd-export>
