<?xml version="1.0" encoding="UTF-8"?>
<!-- Serves the position rows, which crosswalk/engine/tables/positions.py writes as a function for each target field. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule">

  <xsl:variable name="position-rows" as="array(*)" select="$tables('positions')('rows')"/>
  <!-- For each row, the characters for each text that needs no finding. -->
  <xsl:variable name="position-shortcuts" as="array(*)" select="$tables('positions')('shortcuts')"/>
  <!-- For each field that the rows read, its subfield codes. -->
  <xsl:variable name="coded-subfields" as="map(*)" select="$tables('positions')('subfields')"/>

  <!-- The sources are the texts that the rows read. Each direction defines cw:coded-sources. -->
  <xsl:function name="rule:positions" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="sources" as="map(*)" select="cw:coded-sources($record, ())"/>
    <xsl:variable name="leader" select="$required-layouts('LDR')($sources, $field)"/>
    <xsl:variable name="material" as="xs:string" select="
        if ($target-format eq 'marc21' and not($is-authority)) then cw:material(substring($leader[1], 11, 2)) else ''"/>
    <xsl:sequence select="
        $leader,
        distinct-values((
          $required-layouts(if ($target-format eq 'marc21') then concat('008', $material) else '100')($sources, $field),
          $further-layouts($sources, $field, $record, $material)))"/>
  </xsl:function>

  <!-- The material for MARC 21 leader/06-07, or for 006/00. -->
  <xsl:function name="cw:material" as="xs:string">
    <xsl:param name="type" as="xs:string"/>
    <xsl:variable name="known" as="map(*)" select="$codes('materials:type>material')"/>
    <xsl:sequence select="($known($type), $known(substring($type, 1, 1)), 'books')[1]"/>
  </xsl:function>

  <!-- $start opens the subfield, and is '' for a control field. A field with $5 describes one library's copy. -->
  <xsl:function name="cw:source-entry" as="map(*)?">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="data" as="xs:string"/>
    <xsl:param name="start" as="xs:string"/>
    <xsl:variable name="rest" as="xs:string" select="substring-after($data, $start)"/>
    <xsl:variable name="value" as="xs:string" select="if (contains($rest, '&#9;')) then substring-before($rest, '&#9;') else $rest"/>
    <xsl:sequence select="if ($value and not(contains($data, '&#9;5'))) then map:entry($key, cw:with-blanks($value)) else ()"/>
  </xsl:function>

  <!-- Some systems write a sign for a blank, and Abes's XML has @ for the fill character. -->
  <xsl:function name="cw:with-blanks" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate($text, '#^_\@', '    |')"/>
  </xsl:function>

  <!-- A layout with a row 'each' makes a field for every such source field, which is then read alone. -->
  <xsl:function name="cw:coded-fields" as="xs:string*">
    <xsl:param name="layout" as="function(*)"/>
    <xsl:param name="each" as="xs:string"/>
    <xsl:param name="sources" as="map(*)"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="repeated" as="element()*" select="
        $leader/../*[contains($each, local-name())][not(self::f007) or contains($each, 'f007' || substring(., 1, 1))]"/>
    <xsl:sequence select="
        if (empty($repeated[2])) then $layout($sources, $leader)
        else $repeated ! $layout(cw:coded-sources(.., $repeated except .), $leader)"/>
  </xsl:function>

  <!-- The line without its empty subfields, then the findings, which stood in it between private characters. -->
  <xsl:function name="cw:coded-lines" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if (contains($text, '&#xE000;')) then
          let $rest := substring-after($text, '&#xE000;')
          return (cw:coded-lines(concat(substring-before($text, '&#xE000;'), substring-after($rest, '&#xE000;'))), substring-before($rest, '&#xE000;'))
        else if (substring($text, 7, 1) ne '&#9;') then $text
        else if (contains(substring($text, 8), '&#9;')) then replace($text, '(\t.[| ]*)+(\t|$)', '$2')[contains(., '&#9;')]
        else if (translate(substring($text, 9), '| ', '')) then $text
        else ()"/>
  </xsl:function>

  <!-- What row $number makes of a text that has no shortcut. $rest is what the later rows give. -->
  <xsl:function name="cw:position" as="xs:string">
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="rest" as="xs:string"/>
    <xsl:variable name="own" as="xs:string" select="cw:translated-positions($position-rows($number), $text)"/>
    <xsl:sequence select="if (contains('&#xE000;', substring($own, 1, 1))) then concat($rest, $own) else $own"/>
  </xsl:function>

  <!-- $result is a value, then finding codes. -->
  <xsl:function name="cw:ruled-positions" as="xs:string">
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="result" as="xs:string*"/>
    <xsl:param name="rest" as="xs:string"/>
    <xsl:variable name="row" as="map(*)" select="$position-rows($number)"/>
    <xsl:variable name="value" as="xs:string" select="string($result[1])"/>
    <xsl:sequence select="
        if (empty($result)) then $rest
        else concat(if ($value) then cw:placed($row, $text, $value) else $rest, string-join(tail($result) ! cw:position-finding(., $row, $text, $value)))"/>
  </xsl:function>

  <xsl:function name="cw:placed" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="blanks" as="xs:string" select="$row('blanks')"/>
    <xsl:variable name="characters" as="xs:string" select="substring(concat($value, $blanks), 1, string-length($blanks))"/>
    <xsl:sequence select="
        if (not($value)) then ''
        else if (map:contains($row, 'finding')) then concat($characters, cw:position-finding($row('finding'), $row, $text, $value))
        else $characters"/>
  </xsl:function>

  <xsl:function name="cw:position-finding" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
        concat('&#xE000;', cw:finding($code, $row('source'), $row('target'), cw:shown-code($text), cw:shown-code($value)), '&#xE000;')"/>
  </xsl:function>

  <xsl:function name="cw:translated-positions" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="outcome" as="xs:string" select="
        if (string-length($text) eq $row('width')) then cw:code-outcome($row('codes'), $text) else '?'"/>
    <xsl:variable name="value" as="xs:string" select="substring($outcome, 2)"/>
    <xsl:sequence select="
        if ($outcome eq '?') then cw:translated-codes($row, $text)
        else if ($outcome eq '!') then cw:position-finding(cw:loss-code($row), $row, $text, '')
        else if (starts-with($outcome, '~')) then concat(cw:placed($row, $text, $value), cw:position-finding('code-approximated', $row, $text, $value))
        else cw:placed($row, $text, $value)"/>
  </xsl:function>

  <!-- A row with no target may name a milder finding for its losses. -->
  <xsl:function name="cw:loss-code" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="if ($row('target') eq '' and map:contains($row, 'finding')) then $row('finding') else 'code-dropped'"/>
  </xsl:function>

  <xsl:function name="cw:translated-codes" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="width" as="xs:integer" select="xs:integer($row('width'))"/>
    <xsl:variable name="all" as="xs:string*" select="
        (0 to (string-length($text) + $width - 1) idiv $width - 1) ! substring($text || '        ', . * $width + 1, $width)"/>
    <!-- Among codes that stand side by side, a blank counts only if there is nothing else. -->
    <xsl:variable name="given" as="xs:string*" select="
        if (normalize-space($text) eq '') then $all[1] else distinct-values($all[normalize-space() ne ''])"/>
    <xsl:variable name="outcomes" as="xs:string*" select="$given ! cw:code-outcome($row('codes'), .)"/>
    <xsl:variable name="results" as="xs:string*" select="distinct-values($outcomes ! substring(., 2)[. ne ''])"/>
    <xsl:variable name="filled" as="xs:string*" select="$results[normalize-space() ne '']"/>
    <xsl:variable name="kept" as="xs:string*" select="
        if (empty($filled)) then $results[1] else $filled[position() * string-length() le $row('room')]"/>
    <xsl:sequence select="
        cw:placed($row, $text, string-join($kept)) || string-join(
          for $index in 1 to count($given), $outcome in $outcomes[$index], $result in substring($outcome, 2)
          return
            if ($outcome eq '!' or ($result = $filled and not($result = $kept))) then cw:position-finding(cw:loss-code($row), $row, $given[$index], '')
            else if (starts-with($outcome, '~')) then cw:position-finding('code-approximated', $row, $given[$index], $result)
            else ())"/>
  </xsl:function>

  <!-- '=' or '~' and the result; '' for a code that says nothing; '!' for one with no equivalent. -->
  <xsl:function name="cw:code-outcome" as="xs:string">
    <xsl:param name="pairs" as="map(*)"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="
        if ($code ne '*' and map:contains($pairs, $code)) then $pairs($code)
        else if (translate($code, ' |-', '') eq '') then ''
        else if ($pairs('*') eq '=*') then '=' || $code
        else ($pairs('*'), '!')[1]"/>
  </xsl:function>

  <xsl:function name="cw:shown-code" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="translate($code, ' ', '#')"/>
  </xsl:function>

  <!-- Accounts for a field whose positions are read with the leader: any other subfield, or a repeat, is reported. -->
  <xsl:function name="rule:coded-field" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="read" as="xs:string" select="string($coded-subfields(local-name($field)))"/>
    <xsl:sequence select="
        if (empty($subfields[2]) and contains($read, substring($subfields[1], 1, 1))) then ()
        else (
          cw:unplaced($field, $plan, $subfields[not(contains($read, cw:code(.)))]),
          $subfields[contains($read, cw:code(.))][substring(., 2) ne cw:first($field, cw:code(.))]
            ! cw:finding('subfield-dropped', cw:place($field, .), '', substring(., 2), ''))"/>
  </xsl:function>

  <xsl:function name="cw:row-for" as="map(*)?">
    <xsl:param name="row" as="map(*)?"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:sequence select="
        if (empty($row) or not(map:contains($row, 'when')) or cw:holds($row('when'), $field, $subfield, 1)) then $row
        else cw:row-for($row('otherwise'), $field, $subfield)"/>
  </xsl:function>

  <!-- Reports subfields that a rule has not taken, except those whose row says 'used'. -->
  <xsl:function name="cw:unplaced" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        for $subfield in $subfields[normalize-space(substring(., 2))]
        return
          let $row := $plan('subfields') ! $subfield-sets(.)(cw:code($subfield)) ! cw:row-for(., $field, $subfield)
          return
            if (exists($row) and not(map:contains($row, 'to')) and not(map:contains($row, 'finding'))) then ()
            else cw:finding(($row ! .('finding'), 'subfield-dropped')[1], cw:place($field, $subfield), '', substring($subfield, 2), '')"/>
  </xsl:function>

</xsl:stylesheet>
