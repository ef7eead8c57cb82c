<?xml version="1.0" encoding="UTF-8"?>
<!-- Follows the position rows, which crosswalk/engine/tables/positions.py compiles into a layout for each target field. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule">

  <xsl:variable name="layouts" as="map(*)" select="$tables('positions')('layouts')"/>
  <xsl:variable name="layouts-made-by" as="map(*)" select="$tables('positions')('made-by')"/>
  <xsl:variable name="coded-subfields" as="map(*)" select="$tables('positions')('subfields')"/>
  <!-- Stands for the positions that a named rule fills. -->
  <xsl:variable name="LIVE" as="xs:string" select="'&#xE000;'"/>

  <!-- A source is a field's text after a key of five characters: the tag, then the material of an 007 or 008.
       Each direction defines cw:coded-sources. -->
  <xsl:function name="rule:positions" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="sources" as="xs:string+" select="cw:coded-sources($field/..)"/>
    <xsl:variable name="leader" as="xs:string+" select="cw:coded-field('LDR', $sources, $field)"/>
    <xsl:variable name="material" as="xs:string" select="
        if ($target-format eq 'marc21' and not($is-authority)) then cw:material(substring($leader[1], 11, 2)) else ''"/>
    <xsl:variable name="further" as="xs:string*" select="
        distinct-values($sources ! $layouts-made-by(substring(., 1, 5))?*)[. ne '006' || $material]"/>
    <xsl:sequence select="
        distinct-values((
          $leader,
          cw:coded-field(if ($target-format eq 'marc21') then '008' || $material else '100', $sources, $field),
          $further ! cw:coded-fields(., $sources, $field)))"/>
  </xsl:function>

  <!-- The material for MARC 21 leader/06-07, or for 006/00. -->
  <xsl:function name="cw:material" as="xs:string" cache="yes">
    <xsl:param name="type" as="xs:string"/>
    <xsl:variable name="known" as="map(*)" select="$codes('materials:type>material')"/>
    <xsl:sequence select="($known($type), $known(substring($type, 1, 1)), 'books')[1]"/>
  </xsl:function>

  <xsl:function name="cw:coded-fields" as="xs:string*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="sources" as="xs:string+"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="each" as="xs:string" select="$layouts($name)('each')"/>
    <xsl:variable name="repeated" as="xs:string*" select="
        if ($each eq '') then () else $sources[contains($each, substring(., 1, 5))]"/>
    <xsl:sequence select="
        if (empty($repeated[2])) then cw:coded-field($name, $sources, $leader)
        else $repeated ! cw:coded-field($name, (., $sources[not(. = $repeated)]), $leader)"/>
  </xsl:function>

  <!-- The line, if the field is made, then the findings. -->
  <xsl:function name="cw:coded-field" as="xs:string*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="sources" as="xs:string+"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="layout" as="map(*)" select="$layouts($name)"/>
    <xsl:variable name="inputs" as="xs:string*" select="
        $layout('inputs')?* ! (
          if (map:contains(., 'keys')) then cw:coded-text(., $sources) else if (cw:holds(.('when'), $leader, (), 0)) then '1' else '0')"/>
    <xsl:variable name="lines" as="xs:string*" select="cw:coded-lines($name, string-join($inputs, $TAB))"/>
    <xsl:sequence select="
        if (contains($lines[1], $LIVE)) then cw:with-live($lines, $layout('live')?*, $sources, $leader) else $lines"/>
  </xsl:function>

  <xsl:function name="cw:coded-text" as="xs:string">
    <xsl:param name="input" as="map(*)"/>
    <xsl:param name="sources" as="xs:string+"/>
    <xsl:variable name="keys" as="xs:string" select="$input('keys')"/>
    <xsl:variable name="code" as="xs:string?" select="$input('code')"/>
    <xsl:variable name="text" as="xs:string?" select="
        if (exists($code)) then ($sources[starts-with(., $keys)] ! cw:first(., $code)[. ne ''])[1]
        else substring($sources[contains($keys, substring(., 1, 5))][1], 6)"/>
    <xsl:sequence select="substring($text, $input('start'), $input('length'))"/>
  </xsl:function>

  <!-- Catalogues repeat the same few codes, so most records find their answer here already made. -->
  <xsl:function name="cw:coded-lines" as="xs:string*" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="joined-inputs" as="xs:string"/>
    <xsl:variable name="layout" as="map(*)" select="$layouts($name)"/>
    <xsl:variable name="inputs" as="xs:string*" select="tokenize($joined-inputs, '&#9;')"/>
    <xsl:variable name="read" as="function(*)" select="
        function($row as map(*)) as xs:string? {
          if (map:contains($row, 'if') and $inputs[$row('if')] ne '1') then ()
          else if (map:contains($row, 'input')) then substring($inputs[$row('input')], $row('start'), $row('length'))
          else ''
        }"/>
    <xsl:variable name="makers" as="map(*)*" select="$layout('makers')?*"/>
    <xsl:variable name="results" as="array(*)*" select="
        if (exists($makers) and (every $row in $makers satisfies cw:first-result($row, $read, ())[1] eq '')) then ()
        else $layout('parts')?* ! array {
          if (. instance of xs:string) then . else if (map:contains(., 'row')) then cw:slot(., $read, ()) else $LIVE }"/>
    <xsl:sequence select="
        if (empty($results)) then ()
        else (
          cw:without-empty-codes($layout('head') || string-join($results ! .(1))),
          $results ! tail(?*),
          $layout('reports')?* ! tail(cw:first-result(., $read, ())))"/>
  </xsl:function>

  <xsl:function name="cw:without-empty-codes" as="xs:string?">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="subfields" as="xs:string*" select="cw:subfields($line)[translate(substring(., 2), '| ', '') ne '']"/>
    <xsl:sequence select="
        if (contains($line, '&#9;')) then string-join((substring($line, 1, 6), $subfields), $TAB)[exists($subfields)] else $line"/>
  </xsl:function>

  <xsl:function name="cw:with-live" as="xs:string+">
    <xsl:param name="lines" as="xs:string+"/>
    <xsl:param name="slots" as="map(*)+"/>
    <xsl:param name="sources" as="xs:string+"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="read" as="function(*)" select="
        function($row as map(*)) as xs:string? {
          if (map:contains($row, 'when') and not(cw:holds($row('when'), $leader, (), 0))) then ()
          else if (map:contains($row, 'keys')) then cw:coded-text($row, $sources)
          else ''
        }"/>
    <xsl:variable name="results" as="xs:string+" select="$slots ! cw:slot(., $read, $leader)"/>
    <xsl:variable name="values" as="xs:string+" select="$results[not(cw:is-finding(.))]"/>
    <xsl:sequence select="
        string-join(tokenize($lines[1], '&#xE000;') ! (., subsequence($values, position(), 1))),
        tail($lines),
        $results[cw:is-finding(.)]"/>
  </xsl:function>

  <!-- The characters for a run of positions, then the findings. Fill characters stand where no row gives any. -->
  <xsl:function name="cw:slot" as="xs:string+">
    <xsl:param name="slot" as="map(*)"/>
    <xsl:param name="read" as="function(*)"/>
    <xsl:param name="leader" as="element()?"/>
    <xsl:variable name="result" as="xs:string+" select="cw:first-result($slot('row'), $read, $leader)"/>
    <xsl:variable name="length" as="xs:double" select="$slot('length')"/>
    <xsl:sequence select="
        if (string-length($result[1]) eq $length) then $result
        else (
          substring($result[1] || string-join((1 to xs:integer($length)) ! (if ($result[1] eq '') then '|' else ' ')), 1, $length),
          tail($result))"/>
  </xsl:function>

  <!-- The value from the first row that gives one, or '', then the findings. $read refuses a row whose condition fails. -->
  <xsl:function name="cw:first-result" as="xs:string+">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="read" as="function(*)"/>
    <xsl:param name="leader" as="element()?"/>
    <xsl:variable name="text" as="xs:string?" select="$read($row)"/>
    <xsl:variable name="result" as="xs:string*" select="
        if (empty($text)) then ()
        else if (map:contains($row, 'steps')) then cw:ruled-positions($row, $text, $leader)
        else if (map:contains($row, 'value')) then $row('value')
        else cw:translated-positions($row, translate($text, '#^_\@', '    |'))"/>
    <xsl:sequence select="
        if ($result[1] ne '')
        then ($result, $row('finding') ! cw:finding(., $row('source'), $row('target'), cw:shown-code($text), cw:shown-code($result[1])))
        else if (map:contains($row, 'otherwise')) then (cw:first-result($row('otherwise'), $read, $leader), tail($result))
        else ('', tail($result))"/>
  </xsl:function>

  <xsl:function name="cw:ruled-positions" as="xs:string*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="leader" as="element()"/>
    <xsl:variable name="result" as="xs:string*" select="cw:run-steps($row('steps'), $text, $leader)"/>
    <xsl:sequence select="
        head($result),
        tail($result) ! cw:finding(., $row('source'), $row('target'), cw:shown-code($text), cw:shown-code($result[1]))"/>
  </xsl:function>

  <xsl:function name="cw:translated-positions" as="xs:string+">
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
    <xsl:variable name="read" as="xs:string" select="string($coded-subfields(local-name($field)))"/>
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
