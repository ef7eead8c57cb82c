<?xml version="1.0" encoding="UTF-8"?>
<!-- Accounts for each source subfield: it becomes pieces of the target field, a field of its own, or a finding. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="value-rules" as="map(*)" select="cw:named-functions('value', 3)"/>

  <!-- A piece is [row, value]; a string is a finished line or a finding. -->
  <xsl:function name="cw:pieces" as="item()*">
    <xsl:param name="row" as="map(*)?"/>
    <xsl:param name="raw" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="strips" as="xs:boolean"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:variable name="trimmed" as="xs:string" select="normalize-space($raw)"/>
    <xsl:choose>
      <xsl:when test="$trimmed eq '' or empty($row)">
        <xsl:if test="not(map:contains($plan, 'also'))">
          <xsl:sequence select="cw:finding(
              if ($trimmed eq '') then 'empty-subfield' else 'subfield-without-row',
              cw:place($field, $subfields[$index]), '', $raw, '')"/>
        </xsl:if>
      </xsl:when>
      <xsl:when test="map:contains($row, 'when') and not(cw:holds($row('when'), $field, $subfields, $index))">
        <xsl:sequence select="cw:pieces($row('otherwise'), $raw, $field, $plan, $strips, $subfields, $index)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="cleaning" as="xs:string" select="$row('clean')"/>
        <xsl:variable name="value" as="xs:string" select="
            if ($cleaning eq 'verbatim') then $raw
            else if ($strips and $cleaning eq 'text') then cw:without-end-mark($trimmed)
            else $trimmed"/>
        <xsl:choose>
          <xsl:when test="$value eq ''">
            <xsl:sequence select="cw:finding('empty-subfield', cw:place($field, $subfields[$index]), '', $raw, '')"/>
          </xsl:when>
          <xsl:when test="map:contains($row, 'plain')">
            <xsl:sequence select="[$row, $value]"/>
          </xsl:when>
          <xsl:otherwise>
            <xsl:variable name="results" as="xs:string*" select="cw:run-steps($row('steps'), $value, $field)"/>
            <xsl:sequence select="
                if (exists($results)) then cw:placed($row, $results, $field, $plan, $subfields[$index])
                else if (map:contains($row, 'otherwise'))
                then cw:pieces($row('otherwise'), $raw, $field, $plan, $strips, $subfields, $index)
                else if (map:contains($plan, 'also')) then ()
                else cw:finding('value-not-converted', cw:place($field, $subfields[$index]), cw:target($row, $plan, $field), $raw, '')"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The value after the row's rules, then their flags; nothing if a rule refuses the value. -->
  <xsl:function name="cw:run-steps" as="xs:string*">
    <xsl:param name="step" as="map(*)?"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:choose>
      <xsl:when test="empty($step)">
        <xsl:sequence select="$value"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="result" as="xs:string*" select="$value-rules($step('name'))($value, $field, $step('argument'))"/>
        <xsl:if test="$result[1] ne ''">
          <xsl:variable name="rest" as="xs:string*" select="cw:run-steps($step('then'), $result[1], $field)"/>
          <xsl:sequence select="if (exists($rest)) then ($rest, tail($result)) else ()"/>
        </xsl:if>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:placed" as="item()*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="results" as="xs:string+"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:variable name="value" as="xs:string" select="
        if (map:contains($row, 'label')) then cw:labelled($row('label'), $results[1], $field/..) else $results[1]"/>
    <xsl:choose>
      <xsl:when test="not(map:contains($row, 'to'))"/>
      <xsl:when test="map:contains($row, 'head')">
        <xsl:sequence select="$row('head') || $row('to') || cw:without-filing-marks($value) || cw:added($row, $field)"/>
      </xsl:when>
      <xsl:when test="map:contains($row, 'split')">
        <xsl:sequence select="cw:split($row, $row('split')?*, $value)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="[$row, $value]"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:sequence select="
        ($row('finding'), tail($results))
        ! cw:finding(., cw:place($field, $subfield), cw:target($row, $plan, $field), substring($subfield, 2), $value)"/>
  </xsl:function>

  <!-- Cuts a value at the marks of the 'split' column, but not inside brackets. -->
  <xsl:function name="cw:split" as="array(*)+">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="splits" as="map(*)*"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="present" as="map(*)*" select="$splits[contains($value, .('before'))]"/>
    <xsl:variable name="offsets" as="xs:integer*" select="$present ! cw:offset-outside-brackets($value, .('before'), 0)"/>
    <xsl:variable name="offset" as="xs:integer?" select="min($offsets[. gt 0])"/>
    <xsl:choose>
      <xsl:when test="empty($offset)">
        <xsl:sequence select="[$row, $value]"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="next" as="map(*)" select="$present[index-of($offsets, $offset)[1]]"/>
        <xsl:sequence select="
            [$row, substring($value, 1, $offset)],
            cw:split($next, $present, substring($value, $offset + string-length($next('before')) + 1))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The length of the text before the mark, or 0. -->
  <xsl:function name="cw:offset-outside-brackets" as="xs:integer">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="mark" as="xs:string"/>
    <xsl:param name="skipped" as="xs:integer"/>
    <xsl:variable name="rest" as="xs:string" select="substring($value, $skipped + 1)"/>
    <xsl:variable name="offset" as="xs:integer" select="$skipped + string-length(substring-before($rest, $mark))"/>
    <xsl:sequence select="
        if (not(contains($rest, $mark)) or $offset + string-length($mark) ge string-length($value)) then 0
        else if (cw:bracket-depth(substring($value, 1, $offset)) le 0) then $offset
        else cw:offset-outside-brackets($value, $mark, $offset + 1)"/>
  </xsl:function>

  <xsl:function name="cw:place" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:sequence select="if (contains($field, '&#9;')) then cw:tag($field) || '$' || cw:code($subfield) else cw:tag($field)"/>
  </xsl:function>

  <xsl:function name="cw:target" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="
        if (not(map:contains($row, 'to'))) then ''
        else normalize-space(substring(($row('head'), $plan('to'), cw:tag($field))[1], 1, 4)) || '$' || substring($row('to'), 2)"/>
  </xsl:function>

</xsl:stylesheet>
