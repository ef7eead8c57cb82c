<?xml version="1.0" encoding="UTF-8"?>
<!-- A linked field holds the PPN alone: the Sudoc supplies the heading. Any other number is no link there. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:function name="rule:sudoc-links" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:variable name="code" as="xs:string" select="cw:sudoc-link-code($tag)"/>
    <xsl:variable name="plain" as="xs:string*" select="
        if ($code eq '0' and exists($subfields[starts-with(., '1')])) then cw:sudoc-unembedded($field, $subfields) else $subfields"/>
    <xsl:variable name="results" as="xs:string*">
      <xsl:for-each-group select="cw:sudoc-links-first($plain[not(cw:is-finding(.))], $code)" group-starting-with=".[starts-with(., $code)]">
        <xsl:sequence select="if (starts-with(., $code)) then cw:sudoc-link($field, current-group()) else current-group()"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="kept" as="xs:string*" select="$results[not(cw:is-finding(.))]"/>
    <xsl:sequence select="
        if (empty($kept[cw:sudoc-is-lettered(.) or starts-with(., $code)]))
        then cw:finding('sudoc-field-refused', $tag, '', cw:display($field), '')
        else (cw:apply($field, $plan, $kept) ! cw:sudoc-distinct-relators(.), ($plain, $results)[cw:is-finding(.)])"/>
  </xsl:function>

  <!-- Some systems write a number after its heading. The nth number then belongs to the nth term. -->
  <xsl:function name="cw:sudoc-links-first" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="links" as="xs:integer*" select="index-of($subfields ! cw:code(.), $code)"/>
    <xsl:variable name="terms" as="xs:integer*" select="index-of($subfields ! contains(if ($code eq '0') then 'at' else 'ajxyz', cw:code(.)), true())"/>
    <xsl:variable name="is-trailing" as="xs:boolean" select="$terms[1] &lt; $links[1] and not($terms > $links[last()])"/>
    <xsl:sequence select="
        if (not($is-trailing)) then $subfields
        else if (count($links) eq count($terms) and exists($links[2]))
        then for $index in (1 to count($subfields))[not(. = $links)]
             return (for $rank in index-of($terms, $index) return $subfields[$links[$rank]], $subfields[$index])
        else ($subfields[position() = $links[1]], remove($subfields, $links[1]))"/>
  </xsl:function>

  <!-- $group is a link and the subfields up to the next one. -->
  <xsl:function name="cw:sudoc-link" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="group" as="xs:string+"/>
    <xsl:variable name="code" as="xs:string" select="cw:code($group[1])"/>
    <xsl:variable name="number" as="xs:string" select="normalize-space(substring($group[1], 2))"/>
    <xsl:variable name="place" as="xs:string" select="cw:tag($field) || '$' || $code"/>
    <xsl:variable name="own-codes" as="xs:string" select="if ($code eq '0') then 'v' else if (starts-with(cw:tag($field), '7')) then 'r' else ''"/>
    <xsl:variable name="text" as="xs:string*" select="tail($group)[cw:sudoc-is-lettered(.)][not(contains($own-codes, cw:code(.)))]"/>
    <!-- After the first link of a field, subdivisions with no entry element are the cataloguer's own. -->
    <xsl:variable name="heading" as="xs:string*" select="
        $text[$text ! cw:code(.) = ('a', 't') or normalize-space(cw:first($field, $code)) ne $number or cw:first($field, 'a')]"/>
    <xsl:variable name="is-sure" as="xs:boolean" select="exists(cw:labelled-ppn($number)) or cw:is-of-sudoc($field/..)"/>
    <xsl:variable name="ppn" as="xs:string?" select="(cw:labelled-ppn($number), upper-case($number)[cw:sudoc-is-link(., $field, $is-sure, exists($text))])[1]"/>
    <xsl:sequence select="
        if (empty($ppn)) then (tail($group), cw:finding('sudoc-foreign-link', $place, '', $number, ''))
        else (
          $code || $ppn, tail($group)[not(. = $heading)],
          if (empty($heading)) then ()
          else cw:finding(
            if (not($is-sure)) then 'sudoc-link-doubtful'
            else if ($code eq '3' and exists(tail($heading)[contains('jxyz', cw:code(.))])) then 'sudoc-link-with-subdivision'
            else 'sudoc-heading-left-out',
            cw:tag($field), $place, cw:sudoc-shown($heading), $ppn))"/>
  </xsl:function>

  <!-- Outside a Sudoc record, a bare number is a link only if the record's other such numbers pass the check too.
       With no heading beside it, there is nothing else to keep. -->
  <xsl:function name="cw:sudoc-is-link" as="xs:boolean">
    <xsl:param name="number" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="is-sure" as="xs:boolean"/>
    <xsl:param name="has-text" as="xs:boolean"/>
    <xsl:choose>
      <xsl:when test="not($has-text)">
        <xsl:sequence select="matches($number, '^\d{8}[\dX]$')"/>
      </xsl:when>
      <xsl:when test="$is-sure or not(cw:passes-ppn-check($number))">
        <xsl:sequence select="cw:passes-ppn-check($number)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="numbers" as="xs:string*" select="
            distinct-values($field/../*[contains('4567', substring(local-name(), 2, 1))]
              ! cw:values(cw:subfields(.), cw:sudoc-link-code(cw:tag(.))) ! upper-case(normalize-space()))[matches(., '^\d{8}[\dX]$')]"/>
        <xsl:sequence select="
            (every $other in $numbers satisfies cw:passes-ppn-check($other))
            and (exists($numbers[2]) or not(cw:is-from-elsewhere($field/..)))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The Sudoc has no embedded fields. In codes/embedded-fields.csv, S is a title that serves if there is no 200,
       and an element with a joint continues the one before. -->
  <xsl:function name="cw:sudoc-unembedded" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="targets" as="map(*)" select="$codes('embedded-fields:embedded>subfield')"/>
    <xsl:variable name="uniform-title" as="xs:string?" select="'t'[empty($subfields[starts-with(., '1200')])]"/>
    <xsl:for-each-group select="$subfields" group-starting-with=".[starts-with(., '1')]">
      <xsl:variable name="tag" as="xs:string" select="substring(., 2, 3)"/>
      <xsl:variable name="embedded" as="xs:string*" select="
          if (starts-with($tag, '00')) then ('a' || substring(., 5), tail(current-group()))
          else if (matches(., '^1\d{3}.{0,2}\s*$')) then tail(current-group())
          else current-group()"/>
      <xsl:sequence select="
          if (not(starts-with(., '1'))) then current-group()
          else fold-left($embedded, (), function($done, $subfield) {
            let $key := (($tag, substring($tag, 1, 2) || 'X', substring($tag, 1, 1) || 'XX') ! (. || '$' || cw:code($subfield)))
                  [map:contains($targets, .)][1],
                $code := $key ! $targets(.) ! (if (. eq 'S') then $uniform-title else .[. ne 'N']),
                $joint := $key ! $codes('embedded-fields:embedded>joint')(.),
                $value := substring($subfield, 2)
            return
              if (empty($code)) then (cw:finding('subfield-dropped', cw:tag($field) || '$1', '', $tag || ' $' || $subfield, ''), $done)
              else if (empty($joint) or cw:code($done[last()]) ne $code) then ($done, $code || $value)
              else (remove($done, count($done)),
                    $done[last()] || (if ($joint eq '()') then ' (' || cw:unwrapped($value, '()') || ')' else translate($joint, '_', ' ') || $value)) })"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The agent of an item is no agent of the serial. -->
  <xsl:function name="test:sudoc-serial-agent" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:sudoc-is-continuing($field/..) and cw:first($field, '5') eq ''"/>
  </xsl:function>

  <!-- Two relator codes may have become the same one. -->
  <xsl:function name="cw:sudoc-distinct-relators" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="
        if (cw:is-finding($line) or not($options('serial-relators'))) then $line
        else string-join(fold-left(tokenize($line, $TAB), (), function($done, $part) {
          $done, $part[not(starts-with(., '4') and . = tail($done))] }), $TAB)"/>
  </xsl:function>

</xsl:stylesheet>
