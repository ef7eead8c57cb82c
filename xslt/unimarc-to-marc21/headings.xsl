<?xml version="1.0" encoding="UTF-8"?>
<!-- Any heading: its thesaurus, and the links to authority records. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <xsl:variable name="thesaurus-indicators" as="map(*)" select="$codes('thesauri:unimarc>indicator')"/>

  <!-- A row's second indicator 4, "source not specified", gives way to the thesaurus that $2 names. -->
  <xsl:function name="rule:heading" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="links" as="xs:string*" select="$subfields[starts-with(., '3')]"/>
    <xsl:variable name="thesaurus" as="xs:string?" select="
        if ($plan('ind2')[. instance of xs:string] = '4') then lower-case(normalize-space(cw:first($field, '2')))[.] else ()"/>
    <xsl:variable name="placed" as="xs:string*" select="if (exists($links[2])) then cw:links-placed($subfields) else $subfields"/>
    <xsl:variable name="lines" as="xs:string*" select="cw:apply(
        $field,
        if (empty($thesaurus)) then $plan else cw:with-indicator($plan, 2, ($thesaurus-indicators($thesaurus), '7')[1]),
        if ($is-authority) then cw:with-relationship($plan, $placed) else $placed)"/>
    <!-- A finding names the subfield as the record has it. -->
    <xsl:sequence select="
        if (empty($links) and cw:lacks-text($subfields)) then cw:unmapped($field)
        else if (empty($links[2])) then $lines
        else $lines ! (if (cw:is-finding(.)) then replace(., '(\d{3}\$)L\t', '$13&#9;') else .)"/>
    <xsl:if test="exists($links) and not(contains($field, '&#9;a') or contains($field, '&#9;t'))">
      <xsl:sequence select="cw:finding('link-without-heading', cw:tag($field), string($plan('to')), cw:display($field), '')"/>
    </xsl:if>
  </xsl:function>

  <!-- Links close a MARC 21 heading. Where only some parts have one, that would hide which part each is for:
       each then follows its own parts, as $L. -->
  <xsl:function name="cw:links-placed" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="order" as="xs:string" select="translate(cw:code-string($subfields), '789', '')"/>
    <xsl:choose>
      <xsl:when test="matches($order, '[^3][jxyz]') and matches($order, '^3[^3]+(3[jxyz][^3]*)+$')">
        <xsl:for-each-group select="$subfields" group-starting-with=".[starts-with(., '3')]">
          <xsl:sequence select="
              if (not(starts-with(., '3')) or position() eq last()) then current-group()
              else (tail(current-group()), 'L' || substring(., 2))"/>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$subfields"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- $0 names the source of a number, which a bare $3 leaves to be understood. -->
  <xsl:function name="value:authority-link" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($value)"/>
    <xsl:variable name="rest" as="xs:string" select="translate($value, '0123456789', '')"/>
    <xsl:variable name="has-ppn-form" as="xs:boolean" select="
        $length eq 9 and ($rest eq '' or ($rest = ('X', 'x') and ends-with($value, $rest)))"/>
    <xsl:variable name="has-bnf-form" as="xs:boolean" select="$length eq 8 and $rest eq '' and starts-with($value, '1')"/>
    <xsl:sequence select="
        if ($has-bnf-form and cw:comes-from-bnf($field/..)) then '(FrPBN)' || $value
        else if ($has-bnf-form and starts-with(lower-case(cw:first($field, '2')), 'rameau')) then ('(FrPBN)' || $value, 'link-source-assumed')
        else if ($has-ppn-form and cw:comes-from-sudoc($field/..)) then '(IdRef)' || upper-case($value)
        else if ($has-ppn-form and cw:passes-ppn-check(upper-case($value))) then ('(IdRef)' || upper-case($value), 'link-source-assumed')
        else if (starts-with($value, '(') or contains($value, '://')) then $value
        else if (starts-with($value, 'FRBNF')) then '(FrPBN)' || $value
        else if (matches($value, '^PPN ?\d{8}[\dX]$')) then '(IdRef)' || substring($value, $length - 8)
        else ($value, 'link-source-unknown')"/>
  </xsl:function>

  <xsl:function name="cw:names-agency" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:sequence select="exists($record/f801[cw:is-word(normalize-space(cw:first(., 'b')), $list)])"/>
  </xsl:function>

  <xsl:function name="cw:comes-from-sudoc" as="xs:boolean" cache="yes">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="cw:names-agency($record, 'names-of-abes') or cw:ppn($record) ne ''"/>
  </xsl:function>

  <xsl:function name="cw:comes-from-bnf" as="xs:boolean" cache="yes">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        starts-with($record/f001[1], 'FRBNF')
        or cw:names-agency($record, 'names-of-bnf')
        or exists($record/(f003 | f009)[contains(., 'catalogue.bnf.fr')])
        or exists($record/f035[starts-with(cw:first(., 'a'), 'FRBNF')]) and cw:ppn($record) eq ''"/>
  </xsl:function>

  <!-- $o opens with four letters that name the scheme: ISNI0000000121326526. -->
  <xsl:function name="value:name-identifier" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        if (starts-with($value, 'ISNI')) then '(isni)' || translate(substring($value, 5), ' ', '')
        else if (matches($value, '^(\d{4} ?){3}\d{3}[\dX]$')) then '(isni)' || translate($value, ' ', '')
        else if (matches($value, '^[A-Z]{4} ?\d')) then '(' || lower-case(substring($value, 1, 4)) || ')' || normalize-space(substring($value, 5))
        else $value"/>
  </xsl:function>

</xsl:stylesheet>
