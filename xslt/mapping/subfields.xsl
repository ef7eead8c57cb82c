<?xml version="1.0" encoding="UTF-8"?>
<!-- Accounts for each source subfield: it becomes pieces of the target field, a field of its own, or a finding. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- A draft is the target field so far: its 'front', 'text' and 'back', and 'others', the further lines and findings. -->
  <xsl:variable name="BLANK-DRAFT" as="map(*)" select="map {}"/>

  <!-- Takes the subfields in turn. Most rows only append theirs to the text, which is then kept out of the draft. -->
  <xsl:function name="cw:walk" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:param name="rows" as="map(*)"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="draft" as="map(*)"/>
    <xsl:variable name="subfield" as="xs:string?" select="$subfields[$index]"/>
    <xsl:choose>
      <xsl:when test="empty($subfield)">
        <xsl:sequence select="cw:finished($field, $plan, $text, $draft)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="row" as="map(*)?" select="$rows(substring($subfield, 1, 1))"/>
        <xsl:variable name="cleaning" as="xs:string?" select="if (exists($row)) then $row('appends') else ()"/>
        <xsl:variable name="value" as="xs:string" select="if (exists($cleaning)) then cw:cleaned($subfield, $cleaning) else ''"/>
        <xsl:choose>
          <xsl:when test="$value ne '' and $text eq ''">
            <xsl:sequence select="cw:walk($subfields, $index + 1, $rows, $field, $plan, $row('to') || $value, $draft)"/>
          </xsl:when>
          <xsl:when test="$value ne '' and not(map:contains($row, 'single') and contains($text, $row('to')))">
            <xsl:sequence select="cw:walk($subfields, $index + 1, $rows, $field, $plan,
                if ($punctuates) then cw:with-subfield($text, $row, $value) else concat($text, $row('to'), $value), $draft)"/>
          </xsl:when>
          <xsl:otherwise>
            <xsl:variable name="next" as="map(*)" select="
                cw:with-source(map:put($draft, 'text', $text), $row, $subfield, $field, $plan, $subfields, $index)"/>
            <xsl:sequence select="cw:walk($subfields, $index + 1, $rows, $field, $plan, $next('text'), $next)"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The subfield's value; '' if it holds no text. -->
  <xsl:function name="cw:cleaned" as="xs:string">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:param name="cleaning" as="xs:string"/>
    <xsl:variable name="trimmed" as="xs:string" select="normalize-space(substring($subfield, 2))"/>
    <xsl:sequence select="
        if ($cleaning eq 'trim' or $trimmed eq '') then $trimmed
        else if ($cleaning ne 'strip') then substring($subfield, 2)
        else if (contains('.,:;=/+', substring($trimmed, string-length($trimmed)))) then cw:without-end-mark($trimmed)
        else $trimmed"/>
  </xsl:function>

  <!-- The draft with one source subfield accounted for, by the first of its rows that takes it. -->
  <xsl:function name="cw:with-source" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="row" as="map(*)?"/>
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:choose>
      <xsl:when test="empty($row)">
        <xsl:sequence select="cw:with-loss($draft, 'subfield-without-row', $subfield, '', $field, $plan)"/>
      </xsl:when>
      <xsl:when test="map:contains($row, 'when') and not($all-conditions($row('when'))($field, $subfields, $index))">
        <xsl:sequence select="cw:with-source($draft, $row('otherwise'), $subfield, $field, $plan, $subfields, $index)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="value" as="xs:string" select="cw:cleaned($subfield, $row('clean'))"/>
        <xsl:variable name="results" as="xs:string*" select="
            if ($value eq '') then () else if (map:contains($row, 'steps')) then $all-steps($row('steps'))($value, $field) else $value"/>
        <xsl:variable name="result" as="xs:string" select="string($results[1])"/>
        <xsl:sequence select="
            if ($result ne '' and empty($results[2]) and map:contains($row, 'plain'))
            then (if (map:contains($row, 'split')) then cw:with-parts($draft, $row, $row('split'), $result, $field, $plan)
                  else cw:with-piece($draft, $row, $result, $field, $plan))
            else if ($result ne '') then cw:with-results($draft, $row, $results, $subfield, $field, $plan)
            else if ($value eq '') then cw:with-loss($draft, 'empty-subfield', $subfield, '', $field, $plan)
            else if (map:contains($row, 'otherwise'))
            then cw:with-source($draft, $row('otherwise'), $subfield, $field, $plan, $subfields, $index)
            else cw:with-loss($draft, 'value-not-converted', $subfield, cw:target($row, $plan, $field), $field, $plan)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A row marked 'also' leaves the accounting to the field's main row. -->
  <xsl:function name="cw:with-loss" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:param name="target" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="value" as="xs:string" select="substring($subfield, 2)"/>
    <xsl:sequence select="
        if (map:contains($plan, 'also')) then $draft
        else cw:with-others($draft, cw:finding(
          if (normalize-space($value) eq '') then 'empty-subfield' else $code, cw:place($field, $subfield), $target, $value, ''))"/>
  </xsl:function>

  <xsl:function name="cw:with-others" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:sequence select="if (empty($lines)) then $draft else map:put($draft, 'others', ($draft('others'), $lines))"/>
  </xsl:function>

  <!-- The results of a later step, with the finding codes of an earlier one. -->
  <xsl:function name="cw:then" as="xs:string*">
    <xsl:param name="later" as="xs:string*"/>
    <xsl:param name="earlier" as="xs:string*"/>
    <xsl:sequence select="if (empty($later) or empty($earlier[2])) then $later else ($later, tail($earlier))"/>
  </xsl:function>

  <xsl:function name="cw:with-results" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="results" as="xs:string+"/>
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="value" as="xs:string" select="
        if (map:contains($row, 'label')) then cw:labelled($row('label'), $results[1], $field/..) else $results[1]"/>
    <xsl:variable name="placed" as="map(*)" select="
        if (map:contains($row, 'split')) then cw:with-parts($draft, $row, $row('split'), $value, $field, $plan)
        else if (not(map:contains($row, 'to'))) then $draft
        else if (map:contains($row, 'head'))
        then cw:with-others($draft, $row('head') || $row('to') || cw:without-filing-marks($value) || cw:added($row, $field))
        else cw:with-piece($draft, $row, $value, $field, $plan)"/>
    <xsl:sequence select="
        if (empty($results[2]) and not(map:contains($row, 'finding'))) then $placed
        else cw:with-others($placed, ($row('finding'), tail($results))
          ! cw:finding(., cw:place($field, $subfield), cw:target($row, $plan, $field), substring($subfield, 2), $value))"/>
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
