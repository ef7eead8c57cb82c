<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the target field, or fields, that a plan makes from a source field. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="subfield-sets" as="map(*)" select="$tables('subfields')"/>

  <!-- A named rule calls this with the subfields it has rearranged. The main line comes first. -->
  <xsl:function name="cw:apply" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="rows" as="map(*)" select="$subfield-sets($plan('subfields'))"/>
    <xsl:variable name="divide-at" as="xs:string?" select="$plan('divide-at')"/>
    <xsl:choose>
      <xsl:when test="exists($divide-at) and exists($subfields[contains($divide-at, substring(., 1, 1))][2])">
        <xsl:variable name="lines" as="xs:string*" select="
            cw:divided($subfields, $divide-at, map:contains($plan, 'share')) ! cw:walk(?*, 1, $rows, $field, $plan, '', $BLANK-DRAFT)"/>
        <xsl:sequence select="distinct-values($lines)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cw:walk($subfields, 1, $rows, $field, $plan, '', $BLANK-DRAFT)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- One group for each subfield with one of the codes. Shared, the other subfields go into every group,
       unless they alternate with it ($u $z $u $z), which shows that each has its own. -->
  <xsl:function name="cw:divided" as="array(*)*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="at" as="xs:string"/>
    <xsl:param name="is-shared" as="xs:boolean"/>
    <xsl:variable name="all-codes" as="xs:string*" select="$subfields ! cw:code(.)"/>
    <xsl:variable name="starts" as="xs:integer*" select="index-of($all-codes ! contains($at, .), true())"/>
    <xsl:variable name="period" as="xs:integer" select="$starts[2] - $starts[1]"/>
    <xsl:variable name="alternates" as="xs:boolean" select="
        $period * count($starts) eq count($subfields)
        and deep-equal(subsequence($all-codes, 1, count($subfields) - $period), subsequence($all-codes, $period + 1))"/>
    <xsl:variable name="others" as="xs:integer*" select="index-of($all-codes ! contains($at, .), false())"/>
    <xsl:for-each select="1 to count($starts)">
      <xsl:variable name="group" as="xs:integer" select="."/>
      <xsl:variable name="indexes" as="xs:integer*" select="
          if ($alternates) then ($group - 1) * $period + 1 to $group * $period
          else if ($is-shared) then sort(($others, $starts[$group]))
          else (if ($group eq 1) then 1 else $starts[$group]) to ($starts[$group + 1] - 1, count($subfields))[1]"/>
      <xsl:sequence select="array { for $index in $indexes return $subfields[$index] }"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The field's line, then the other lines and the findings. -->
  <xsl:function name="cw:finished" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="draft" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="$text ne ''">
        <xsl:variable name="punctuation" as="xs:string" select="$plan('punctuation')"/>
        <xsl:variable name="ended" as="xs:string" select="if ($punctuation eq '') then $text else cw:ended($text, $punctuation)"/>
        <xsl:sequence select="
            if (map:size($draft) le 1) then cw:line($field, $plan, '', $ended, '')
            else (cw:line($field, $plan, string($draft('front')), $ended, string($draft('back'))), $draft('others'))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="others" as="xs:string*" select="$draft('others')"/>
        <xsl:variable name="controls" as="xs:string" select="$draft('front') || $draft('back')"/>
        <xsl:sequence select="
            if (map:contains($plan, 'also')) then $others
            (: Nothing of substance found a place, so the field is kept whole. :)
            else if ((every $other in $others satisfies cw:is-finding($other))
                     and exists($others[starts-with(., '&#9;subfield-') or starts-with(., '&#9;value-not-converted')]))
            then cw:unmapped($field)
            else if ($controls eq '') then $others
            else (cw:line($field, $plan, string($draft('front')), '', string($draft('back'))), $others)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:line" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="front" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="back" as="xs:string"/>
    <!-- The start of the line is ready made if the indicators are fixed, or follow from the source's without a finding. -->
    <xsl:variable name="head" as="xs:string?" select="
        if (map:contains($plan, 'heads')) then $plan('heads')(substring($field, 1, 2)) else $plan('head')"/>
    <xsl:variable name="shown" as="xs:string" select="if ($drops-filing-marks) then cw:without-filing-marks($text) else $text"/>
    <xsl:choose>
      <xsl:when test="exists($head) and not(map:contains($plan, 'add'))">
        <xsl:sequence select="if ($front eq '' and $back eq '') then $head || $shown else concat($head, $front, $shown, $back)"/>
      </xsl:when>
      <xsl:when test="map:contains($plan, 'control')">
        <xsl:sequence select="cw:control($plan('to'), string-join(cw:subfields($front || $shown || $back) ! substring(., 2), ' '))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="body" as="xs:string" select="
            if (not(map:contains($plan, 'add'))) then concat($front, $shown, $back)
            else if (map:contains($plan, 'add-first')) then concat(cw:added($plan, $field), $front, $shown, $back)
            else concat($front, $shown, cw:added($plan, $field), $back)"/>
        <xsl:variable name="first" as="xs:string+" select="cw:indicator($plan('ind1'), $field, $plan, $text)"/>
        <xsl:variable name="second" as="xs:string+" select="cw:indicator($plan('ind2'), $field, $plan, $text)"/>
        <xsl:sequence select="
            if (exists($head)) then $head || $body
            else (cw:control(($plan('to'), cw:tag($field))[1], concat($first[1], $second[1], $body)), tail($first), tail($second))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The constant subfields of the 'add' column, in the record's language. -->
  <xsl:function name="cw:added" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="add" select="$row('add')"/>
    <xsl:sequence select="if ($add instance of map(*)) then $add(cw:language($field/..)) else string($add)"/>
  </xsl:function>

  <!-- The indicator, then any finding about it. -->
  <xsl:function name="cw:indicator" as="xs:string+">
    <xsl:param name="how" as="item()"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="$how instance of xs:string">
        <xsl:sequence select="if ($how eq 'nonfiling') then cw:non-filing-count($text, $field) else $how"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="given" as="xs:string" select="substring(string($field), $how('from'), 1)"/>
        <xsl:variable name="known" as="xs:string?" select="$how($given)"/>
        <xsl:sequence select="
            if (exists($known)) then $known
            else if (not(map:contains($how, 'default'))) then $given
            else ($how('default'), cw:finding(
              'indicator-replaced', cw:tag($field) || ' ind' || $how('from'), string($plan('to')),
              translate($given, ' ', '#'), translate($how('default'), ' ', '#')))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
