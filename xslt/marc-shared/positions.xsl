<?xml version="1.0" encoding="UTF-8"?>
<!-- Follows the position rows, which crosswalk/engine/tables/positions.py compiles into a layout for each target field. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule">

  <xsl:variable name="layouts" as="map(*)" select="$tables('positions')('layouts')"/>
  <xsl:variable name="layouts-made-by" as="map(*)" select="$tables('positions')('made-by')"/>
  <!-- For each field that the rows read, its subfield codes, each with the key under which the sources hold it. -->
  <xsl:variable name="coded-subfields" as="map(*)" select="$tables('positions')('subfields')"/>
  <xsl:variable name="keep-every-source" as="map(*)" select="map { 'duplicates': 'combine' }"/>

  <!-- The sources are the texts that the rows read. Each direction defines cw:coded-sources. -->
  <xsl:function name="rule:positions" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="fields" as="element()+" select="$field/../*[map:contains($coded-subfields, local-name())]"/>
    <xsl:variable name="sources" as="map(*)" select="cw:coded-sources($fields)"/>
    <xsl:variable name="leader" as="xs:string+" select="cw:coded-field($layouts('LDR'), $sources, $field)"/>
    <xsl:variable name="material" as="xs:string" select="
        if ($target-format eq 'marc21' and not($is-authority)) then cw:material(substring($leader[1], 11, 2)) else ''"/>
    <xsl:variable name="main" as="xs:string+" select="
        cw:coded-field($layouts(if ($target-format eq 'marc21') then '008' || $material else '100'), $sources, $field)"/>
    <xsl:variable name="further" as="xs:string*" select="(map:keys($sources) ! $layouts-made-by(.)?*)[. ne '006' || $material]"/>
    <xsl:sequence select="
        if (empty($further)) then ($leader, $main)
        else ($leader, distinct-values(($main, sort(distinct-values($further)) ! cw:coded-fields($layouts(.), $sources, $fields))))"/>
  </xsl:function>

  <!-- The material for MARC 21 leader/06-07, or for 006/00. -->
  <xsl:function name="cw:material" as="xs:string">
    <xsl:param name="type" as="xs:string"/>
    <xsl:variable name="known" as="map(*)" select="$codes('materials:type>material')"/>
    <xsl:sequence select="($known($type), $known(substring($type, 1, 1)), 'books')[1]"/>
  </xsl:function>

  <xsl:function name="cw:source-entries" as="map(*)*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        $coded-subfields(local-name($field))?* ! (
          let $value := if (.(1) eq '') then $text else cw:first($text, .(1))
          return if ($value eq '') then () else map:entry(.(2), cw:with-blanks($value)))"/>
  </xsl:function>

  <!-- Some systems write a sign for a blank, and Abes's XML has @ for the fill character. -->
  <xsl:function name="cw:with-blanks" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate($text, '#^_\@', '    |')"/>
  </xsl:function>

  <!-- A layout with a row 'each' makes a field for every such source field, which is then read alone. -->
  <xsl:function name="cw:coded-fields" as="xs:string*">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:param name="sources" as="map(*)"/>
    <xsl:param name="fields" as="element()+"/>
    <xsl:variable name="each" as="xs:string?" select="$layout('each')"/>
    <xsl:variable name="repeated" as="element()*" select="
        if (empty($each)) then () else
        $fields[contains($each, local-name() || (if (self::f007) then substring(., 1, 1) else ''))]"/>
    <xsl:sequence select="
        if (empty($repeated[2])) then cw:coded-field($layout, $sources, $fields[1])
        else $repeated ! cw:coded-field($layout, cw:coded-sources(($fields except $repeated) | .), $fields[1])"/>
  </xsl:function>

  <!-- The line, if the field is made, then the findings. -->
  <xsl:function name="cw:coded-field" as="xs:string*">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:param name="sources" as="map(*)"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="makers" as="array(*)*" select="$layout('makers')?*"/>
    <xsl:sequence select="
        if (exists($makers) and not(some $row in $makers satisfies cw:position($row, $sources, $leader) ne '')) then ()
        else
          let $text := string-join($layout('parts')?* ! (if (. instance of xs:string) then . else cw:position(., $sources, $leader)))
          return
            if (contains($text, '&#xE000;'))
            then let $parts := tokenize($text, '&#xE000;')
              return (cw:without-empty-codes(string-join($parts[position() mod 2 eq 1])), $parts[position() mod 2 eq 0])
            else if (empty($makers)) then $text
            else cw:without-empty-codes($text)"/>
  </xsl:function>

  <xsl:function name="cw:without-empty-codes" as="xs:string?">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="subfields" as="xs:string*" select="cw:subfields($line)[translate(substring(., 2), '| ', '') ne '']"/>
    <xsl:sequence select="
        if (contains($line, '&#9;')) then string-join((substring($line, 1, 6), $subfields), '&#9;')[exists($subfields)] else $line"/>
  </xsl:function>

  <!-- The characters for a run of positions, with any findings, each between two private characters.
       A row is [source key, start, length, shortcuts, the next row or the last resort, details]. The shortcuts
       hold the result for each code that needs no condition and no finding, and '' for one that says nothing. -->
  <xsl:function name="cw:position" as="xs:string">
    <xsl:param name="row" as="array(*)"/>
    <xsl:param name="sources" as="map(*)"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="text" as="xs:string" select="substring($sources($row(1))[1], $row(2), $row(3))"/>
    <xsl:variable name="listed" as="xs:string?" select="$row(4)($text)"/>
    <xsl:variable name="result" as="xs:string?" select="if (exists($listed)) then $listed else $row(4)('*')"/>
    <xsl:sequence select="
        if ($result) then $result
        else if (empty($result)) then cw:worked-out($row, $text, $sources, $leader)
        else if ($row(5) instance of xs:string) then $row(5)
        else cw:position($row(5), $sources, $leader)"/>
  </xsl:function>

  <xsl:function name="cw:worked-out" as="xs:string">
    <xsl:param name="step" as="array(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="sources" as="map(*)"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="row" as="map(*)" select="$step(6)"/>
    <xsl:variable name="result" as="xs:string*" select="
        if (map:contains($row, 'when') and not(cw:holds($row('when'), $leader, (), 0))) then ()
        else if (map:contains($row, 'steps')) then cw:ruled-positions($row, $text, $leader)
        else if (map:contains($row, 'value')) then $row('value')
        else cw:translated-positions($row, $text)"/>
    <xsl:sequence select="
        if (count($result) eq 1 and $result ne '' and not(map:contains($row, 'finding')))
        then substring($result || $row('blanks'), 1, string-length($row('blanks')))
        else cw:with-position-findings($step, $text, $result, $sources, $leader)"/>
  </xsl:function>

  <xsl:function name="cw:with-position-findings" as="xs:string">
    <xsl:param name="step" as="array(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="result" as="xs:string*"/>
    <xsl:param name="sources" as="map(*)"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="row" as="map(*)" select="$step(6)"/>
    <xsl:variable name="value" as="xs:string?" select="$result[1]"/>
    <xsl:variable name="findings" as="xs:string*" select="
        (
          tail($result),
          if ($value) then $row('finding') ! cw:finding(., $row('source'), $row('target'), cw:shown-code($text), cw:shown-code($value)) else ())"/>
    <xsl:variable name="characters" as="xs:string" select="
        if ($value) then substring($value || $row('blanks'), 1, string-length($row('blanks')))
        else if ($step(5) instance of xs:string) then $step(5)
        else cw:position($step(5), $sources, $leader)"/>
    <xsl:sequence select="
        if (empty($findings) or map:contains($row, 'silent')) then $characters
        else $characters || string-join($findings ! ('&#xE000;' || . || '&#xE000;'))"/>
  </xsl:function>

  <xsl:function name="cw:ruled-positions" as="xs:string*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="result" as="xs:string*" select="cw:run-steps($row('steps'), $text, $leader)"/>
    <xsl:sequence select="
        if (empty($result[2])) then $result
        else ($result[1], tail($result) ! cw:finding(., $row('source'), $row('target'), cw:shown-code($text), cw:shown-code($result[1])))"/>
  </xsl:function>

  <xsl:function name="cw:translated-positions" as="xs:string+">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="outcome" as="xs:string?" select="
        if (string-length($text) eq $row('width')) then cw:code-outcome($row('codes'), $text) else ()"/>
    <xsl:sequence select="
        if ($outcome eq '' or starts-with($outcome, '=')) then substring($outcome, 2) else cw:translated-codes($row, $text)"/>
  </xsl:function>

  <xsl:function name="cw:translated-codes" as="xs:string+">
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
        string-join($kept),
        for $index in 1 to count($given), $outcome in $outcomes[$index], $result in substring($outcome, 2)
        return (
          if ($outcome eq '!' or ($result = $filled and not($result = $kept)))
          then cw:finding('code-dropped', $row('source'), $row('target'), cw:shown-code($given[$index]), '')
          else if (starts-with($outcome, '~'))
          then cw:finding('code-approximated', $row('source'), $row('target'), cw:shown-code($given[$index]), cw:shown-code($result))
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
    <xsl:variable name="read" as="xs:string" select="string-join($coded-subfields(local-name($field))?* ! .(1))"/>
    <xsl:sequence select="
        if (empty($subfields[2]) and contains($read, cw:code($subfields[1]))) then ()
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
