<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">sample-11</controlfield>
  <controlfield tag="005">20240201120000.0</controlfield>
  <controlfield tag="008">190610t20192019enk      b    000 1 eng d</controlfield>
  <datafield tag="020" ind1=" " ind2=" ">
    <subfield code="a">9780000000019</subfield>
    <subfield code="q">(paperback)</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XX-2</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">XX-2</subfield>
  </datafield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">823.8</subfield>
    <subfield code="2">23</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Eliot, George,</subfield>
    <subfield code="d">1819-1880,</subfield>
    <subfield code="e">author.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The mill on the Floss :</subfield>
    <subfield code="b">a novel /</subfield>
    <subfield code="c">George Eliot.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">London :</subfield>
    <subfield code="b">Harbour Press,</subfield>
    <subfield code="c">2019.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="2">
    <subfield code="a">Toronto :</subfield>
    <subfield code="b">Lakeside Books</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="4">
    <subfield code="c">©2019</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">xxiv, 579 pages ;</subfield>
    <subfield code="c">20 cm.</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">text</subfield>
    <subfield code="b">txt</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">unmediated</subfield>
    <subfield code="b">n</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">volume</subfield>
    <subfield code="b">nc</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" ">
    <subfield code="a">Harbour classics ;</subfield>
    <subfield code="v">7</subfield>
  </datafield>
  <datafield tag="504" ind1=" " ind2=" ">
    <subfield code="a">Includes bibliographical references.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Siblings</subfield>
    <subfield code="z">England</subfield>
    <subfield code="v">Fiction.</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2="2">
    <subfield code="3">Cover image</subfield>
    <subfield code="u">https://example.org/covers/sample-11.jpg</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2="1">
    <subfield code="3">Table of contents</subfield>
    <subfield code="u">https://example.org/contents/sample-11.html</subfield>
  </datafield>
</record>
<record>
  <leader>00000cas a2200000 a 4500</leader>
  <controlfield tag="001">sample-12</controlfield>
  <controlfield tag="005">20240520093000.0</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">000114c19879999mauqr p o     0   a0eng d</controlfield>
  <datafield tag="022" ind1="0" ind2=" ">
    <subfield code="a">0000-0043</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XX-2</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="c">XX-2</subfield>
  </datafield>
  <datafield tag="222" ind1=" " ind2="0">
    <subfield code="a">Tidal research</subfield>
    <subfield code="b">(Online)</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0">
    <subfield code="a">Tidal research</subfield>
    <subfield code="h">[electronic resource].</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Boston, Mass. :</subfield>
    <subfield code="b">Coastal Institute,</subfield>
    <subfield code="c">c1987-</subfield>
  </datafield>
  <datafield tag="310" ind1=" " ind2=" ">
    <subfield code="a">Quarterly</subfield>
  </datafield>
  <datafield tag="362" ind1="0" ind2=" ">
    <subfield code="a">Vol. 1, no. 1 (spring 1987)-</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Tides</subfield>
    <subfield code="v">Periodicals.</subfield>
  </datafield>
  <datafield tag="710" ind1="2" ind2=" ">
    <subfield code="a">Coastal Institute.</subfield>
  </datafield>
  <datafield tag="776" ind1="0" ind2="8">
    <subfield code="i">Print version:</subfield>
    <subfield code="t">Tidal research</subfield>
    <subfield code="x">0000-0051</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2="0">
    <subfield code="u">https://example.org/tidal</subfield>
    <subfield code="y">Full text</subfield>
    <subfield code="h">http://old.example.org/tidal</subfield>
    <subfield code="n">Subscribers only</subfield>
    <subfield code="7">1</subfield>
  </datafield>
  <datafield tag="857" ind1="4" ind2="0">
    <subfield code="b">Web archive</subfield>
    <subfield code="d">1999/2008;2011/..</subfield>
    <subfield code="r">(cc)CC BY 4.0</subfield>
    <subfield code="u">https://archive.example.org/tidal</subfield>
    <subfield code="7">0</subfield>
  </datafield>
</record>
</collection>
