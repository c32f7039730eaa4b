<additional>
  <poly id="hall" type="hall" shape="20,30 30,30 30,40 20,40 20,30"/>
</additional>
